/** Internal. The tree. */
@NullMarked
package dev.tealist.widget.tree;

import org.jspecify.annotations.NullMarked;
