/** Internal. The list. */
@NullMarked
package dev.tealist.widget.list;

import org.jspecify.annotations.NullMarked;
