/** Internal. Loading at the edges, the pages of a source, and placeholders. */
@NullMarked
package dev.tealist.plugin.loading;

import org.jspecify.annotations.NullMarked;
