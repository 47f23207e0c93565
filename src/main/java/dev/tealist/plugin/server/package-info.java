/** Internal. Taking over from rows that a server rendered. */
@NullMarked
package dev.tealist.plugin.server;

import org.jspecify.annotations.NullMarked;
