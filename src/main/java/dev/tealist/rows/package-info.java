/** Internal. Renders, orders and measures the rows in the page. */
@NullMarked
package dev.tealist.rows;

import org.jspecify.annotations.NullMarked;
