/** Internal. Items and how they change, with no browser types. */
@NullMarked
package dev.tealist.data;

import org.jspecify.annotations.NullMarked;
