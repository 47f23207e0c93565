/** Internal. Reordering by pointer and keyboard. */
@NullMarked
package dev.tealist.plugin.reorder;

import org.jspecify.annotations.NullMarked;
