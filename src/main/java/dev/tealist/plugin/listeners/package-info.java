/** Internal. The listeners for range, scrolling and size. */
@NullMarked
package dev.tealist.plugin.listeners;

import org.jspecify.annotations.NullMarked;
