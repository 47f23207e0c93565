/** A sorted, searched table of cities with a bulk action. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
