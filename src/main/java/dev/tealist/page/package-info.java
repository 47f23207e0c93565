/** Internal. The view's elements, and the rows among them. */
@NullMarked
package dev.tealist.page;

import org.jspecify.annotations.NullMarked;
