/** Internal. Following the end of a list, and gravity. */
@NullMarked
package dev.tealist.plugin.follow;

import org.jspecify.annotations.NullMarked;
