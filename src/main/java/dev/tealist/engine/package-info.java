/** Internal. Where rows stand and what the scrollbar shows, with no browser types. */
@NullMarked
package dev.tealist.engine;

import org.jspecify.annotations.NullMarked;
