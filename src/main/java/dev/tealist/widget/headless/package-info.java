/** Internal. The virtualizer, whose caller renders the rows. */
@NullMarked
package dev.tealist.widget.headless;

import org.jspecify.annotations.NullMarked;
