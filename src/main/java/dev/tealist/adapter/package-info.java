/** Internal. The Java API's functions and values, as the library reads them. */
@NullMarked
package dev.tealist.adapter;

import org.jspecify.annotations.NullMarked;
