/** Internal. Group headers, and sticky headers and rows. */
@NullMarked
package dev.tealist.plugin.groups;

import org.jspecify.annotations.NullMarked;
