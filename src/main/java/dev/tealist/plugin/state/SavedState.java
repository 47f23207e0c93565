package dev.tealist.plugin.state;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The user's place as applications store it. Every later release must read what any release wrote.
 *
 * <p>Version 1 is {@code {version: 1, row, offset, key?}}: the first visible row's index, its distance from the
 * viewport's start, and its key if that is a number or a short string. A table and a tree add fields of their own, each of which may be missing. */
final class SavedState {
    private static final int VERSION = 1;

    /** As JSON. At three bytes a character, it keeps the whole state under 1 kB. */
    private static final int MAX_KEY_LENGTH = 300;

    public final int row;
    public final double offset;
    public final @Nullable JSObject key;

    /** All that was stored, or an empty object. */
    final JSObject stored;

    SavedState(int row, double offset, @Nullable JSObject key, JSObject stored) {
        this.stored = stored;
        this.row = row;
        this.offset = offset;
        this.key = key != null && isStorable(key) ? key : null;
    }

    /** A state that is damaged, or from a later release, warns and gives null. */
    static @Nullable SavedState read(JSObject state) {
        if (!Js.isNil(state) && Js.same(Js.get(state, "version"), Js.of(VERSION))) {
            JSObject row = Js.get(state, "row");
            JSObject offset = Js.get(state, "offset");
            if (isFinite(row) && isFinite(offset) && Js.toDouble(row) == Math.abs((int) Js.toDouble(row))) {
                return new SavedState((int) Js.toDouble(row), Js.toDouble(offset), Js.get(state, "key"), state);
            }
        }
        Faults.warn("the saved state is damaged or of an unknown version, so it is ignored");
        return null;
    }

    JSObject write() {
        JSObject state = Js.object();
        Js.set(state, "version", VERSION);
        Js.set(state, "row", row);
        Js.set(state, "offset", Math.floor(offset * 100 + 0.5) / 100);
        if (key != null) {
            Js.set(state, "key", key);
        }
        return state;
    }

    private static boolean isStorable(JSObject key) {
        return isFinite(key) || (Js.is(key, "string") && Js.number(Js.toJson(key), "length") <= MAX_KEY_LENGTH);
    }

    @JSBody(params = "v", script = "return Number.isFinite(v);")
    private static native boolean isFinite(JSObject v);
}
