/** The custom elements, whose rows are HTML from a server. */
@NullMarked
package dev.tealist.element;

import org.jspecify.annotations.NullMarked;
