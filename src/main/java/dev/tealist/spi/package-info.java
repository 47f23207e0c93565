/** Internal. What a plugin is, and what a view offers it. */
@NullMarked
package dev.tealist.spi;

import org.jspecify.annotations.NullMarked;
