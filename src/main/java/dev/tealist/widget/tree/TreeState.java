package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.ToNative;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.Value;
import dev.tealist.plugin.state.StatePlugin;
import dev.tealist.plugin.state.StateSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** What a tree adds to a view's saved state: the lists {@code expanded}, {@code selected} and {@code checked}. */
public final class TreeState {
    private TreeState() {}

    public static <T> JSObject save(TreeController<T> tree) {
        JSObject state = StatePlugin.of(tree.handle().parts()).save();
        ToNative toNative = tree.settings().toNative;
        Js.set(state, "expanded", write(tree.expansion().keysToSave(), toNative));
        Js.set(state, "selected", write(tree.selection().keys(), toNative));
        Js.set(state, "checked", write(tree.checks().checkedKeys(), toNative));
        return state;
    }

    /** Has a new tree open as it was saved. A state that is damaged warns, and is ignored. */
    public static <T> void openAt(TreeSettings<T> settings, JSObject state) {
        if (StateSettings.openAt(settings, state)) {
            settings.saved = state;
        }
    }

    /** Null if the state has no such list, as a list's own does not. */
    static @Nullable Sequence<Object> read(@Nullable JSObject state, String name) {
        return state == null || !Js.isArray(Js.get(state, name)) ? null : Arguments.keys(name, Js.get(state, name));
    }

    private static JSObject write(Sequence<Object> keys, ToNative toNative) {
        NativeArray written = NativeArray.create();
        for (int i = 0; i < keys.size(); i++) {
            JSObject key = keys.get(i) instanceof Value saved ? saved.value : toNative.convert(keys.get(i));
            if (Js.is(key, "string") || Js.is(key, "number")) {
                written.push(key);
            }
        }
        return written;
    }

    /** The keys that a Java caller can be given: those of a saved state are JavaScript's until their nodes have come. */
    public static Sequence<Object> javaKeys(Sequence<Object> keys) {
        return keys.filter(key -> !(key instanceof Value));
    }
}
