package dev.tealist.interop;

import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * A JavaScript item or key while Java handles it. TeaVM would give each a wrapper with a WeakRef; this box costs next
 * to nothing, and only the rows in the page keep theirs.
 */
public final class Value {
    public final JSObject value;

    public Value(JSObject value) {
        this.value = value;
    }

    /** What is not a box, such as the kind of rows that were given none, is 0. */
    public static JSObject unbox(Object box) {
        return box instanceof Value boxed ? boxed.value : Js.of(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value boxed && Js.same(value, boxed.value);
    }

    /** Only a JavaScript Map can hash these, and {@link JsItems#newKeyTable} uses one. */
    @Override
    public int hashCode() {
        return 0;
    }
}
