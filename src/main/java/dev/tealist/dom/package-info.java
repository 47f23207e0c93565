/** Internal. Everything that reads or writes the page. */
@NullMarked
package dev.tealist.dom;

import org.jspecify.annotations.NullMarked;
