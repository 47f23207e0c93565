/** Internal. The JavaScript API: it checks and converts arguments, and holds no behaviour. */
@NullMarked
package dev.tealist.js;

import org.jspecify.annotations.NullMarked;
