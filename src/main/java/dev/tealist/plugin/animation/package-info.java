/** Internal. Animated changes of data. */
@NullMarked
package dev.tealist.plugin.animation;

import org.jspecify.annotations.NullMarked;
