/** The Java API. Start at {@link dev.tealist.VirtualList}. */
@NullMarked
package dev.tealist;

import org.jspecify.annotations.NullMarked;
