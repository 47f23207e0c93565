/** Internal. Saving and restoring the user's place. */
@NullMarked
package dev.tealist.plugin.state;

import org.jspecify.annotations.NullMarked;
