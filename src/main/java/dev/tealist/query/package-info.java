/** Internal. Orders, filters and searches over items. It knows no browser. */
@NullMarked
package dev.tealist.query;

import org.jspecify.annotations.NullMarked;
