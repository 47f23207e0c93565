/** Rows that React, Vue or Angular renders, and the view only measures and places. */
@NullMarked
package dev.tealist.plugin.framework;

import org.jspecify.annotations.NullMarked;
