/** Internal. The table. */
@NullMarked
package dev.tealist.widget.table;

import org.jspecify.annotations.NullMarked;
