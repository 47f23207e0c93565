/** Internal. Selection in a list, a grid or a table. */
@NullMarked
package dev.tealist.plugin.selection;

import org.jspecify.annotations.NullMarked;
