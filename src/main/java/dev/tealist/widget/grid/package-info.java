/** Internal. The grid and the masonry wall. */
@NullMarked
package dev.tealist.widget.grid;

import org.jspecify.annotations.NullMarked;
