/** Internal. A tree's nodes, and which of them show. It knows no browser. */
@NullMarked
package dev.tealist.tree;

import org.jspecify.annotations.NullMarked;
