/** Internal. Connects the parts of a view, and runs its layout pass. */
@NullMarked
package dev.tealist.view;

import org.jspecify.annotations.NullMarked;
