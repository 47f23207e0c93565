/** The values and callbacks that the Java API takes and gives. */
@NullMarked
package dev.tealist.types;

import org.jspecify.annotations.NullMarked;
