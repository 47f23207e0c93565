/** Internal. Keyboard and pointer input that plugins and the tree share. */
@NullMarked
package dev.tealist.input;

import org.jspecify.annotations.NullMarked;
