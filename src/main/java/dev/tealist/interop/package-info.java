/** Internal. JavaScript's values, functions and option objects, as Java reads them. */
@NullMarked
package dev.tealist.interop;

import org.jspecify.annotations.NullMarked;
