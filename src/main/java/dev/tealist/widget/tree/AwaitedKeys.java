package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeKeys;
import dev.tealist.browser.ToNative;
import dev.tealist.data.KeySet;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Value;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Keys that are to be expanded, checked or selected, but whose nodes have not come yet: they may be under a lazy node,
 * or in roots that are still being fetched. They are matched as JavaScript values, which is how a saved state has them.
 */
final class AwaitedKeys {
    private final ToNative toNative;
    private KeySet keys;

    AwaitedKeys(TreeSettings<?> settings) {
        ToNative convert = settings.toNative;
        boolean asText = settings.awaitsKeysAsText;
        toNative = key -> {
            JSObject value = key instanceof Value saved ? saved.value : convert.convert(key);
            return asText ? Js.of(Js.toText(value)) : value;
        };
        keys = new KeySet(new NativeKeys(toNative));
    }

    void clear() {
        keys = keys.size() == 0 ? keys : new KeySet(new NativeKeys(toNative));
    }

    /** Returns the nodes of those of these keys that the forest has, and awaits the others in place of any earlier ones. */
    <T> Sequence<Node<T>> resolve(Sequence<Object> wanted, Forest<T> forest) {
        clear();
        Sequence<Node<T>> found = wanted.map(forest::find);
        wanted.filter(key -> forest.find(key) == null).forEach(keys::add);
        arrived(forest, null).forEach(found::add);
        return found;
    }

    /** Returns the awaited nodes that are under this one, or anywhere for null. Keys that can no longer come are dropped. */
    <T> Sequence<Node<T>> arrived(Forest<T> forest, @Nullable Node<T> top) {
        Sequence<Node<T>> found =
                keys.size() == 0 ? new Sequence<>() : forest.under(top).filter(node -> keys.has(node.key));
        found.forEach(node -> keys.remove(node.key));
        if (keys.size() > 0 && !forest.mayGetMore()) {
            clear();
        }
        return found;
    }

    /** The keys of these nodes, and then the awaited ones. */
    <T> Sequence<Object> after(Sequence<Node<T>> nodes) {
        Sequence<Object> all = keysOf(nodes);
        keys.forEach(all::add);
        return all;
    }

    static <T> Sequence<Object> keysOf(Sequence<Node<T>> nodes) {
        return nodes.map(node -> node.key);
    }

    static boolean areSame(Sequence<Object> one, Sequence<Object> other) {
        boolean same = one.size() == other.size();
        for (int i = 0; same && i < one.size(); i++) {
            same = one.get(i).equals(other.get(i));
        }
        return same;
    }
}
