/** Internal. The browser's Find, for rows that are not rendered. */
@NullMarked
package dev.tealist.plugin.find;

import org.jspecify.annotations.NullMarked;
