/** Internal. Saving and restoring the reader's place. */
@NullMarked
package dev.tealist.plugin.state;

import org.jspecify.annotations.NullMarked;
