/** Internal. Reads and writes the scroll position. */
@NullMarked
package dev.tealist.scroll;

import org.jspecify.annotations.NullMarked;
