/** A front end in Java alone. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
