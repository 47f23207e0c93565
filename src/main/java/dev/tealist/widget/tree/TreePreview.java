package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeySet;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.tree.Checking;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The rows of a component's render, for props that the tree does not have yet. It needs no DOM. */
public final class TreePreview {
    private TreePreview() {}

    /** Gives {@code rows}, this many from the node with the key {@code first}, and as {@code length} how many there are from that on. */
    public static JSObject of(JSObject options, JSObject filter, JSObject first, int count) {
        TreeSettings<Value> settings = TreeOptionsReader.create(new OptionReader("options", options));
        Items<Value> roots = settings.takeItems();
        Forest<Value> forest = TreeController.read(settings, roots == null ? JsItems.empty() : roots);
        Outline<Value> outline = new Outline<>(forest);
        outline.setAllExpanded(settings.expandsAll);
        settings.expanded.map(forest::find).forEach(node -> outline.setExpanded(node, true));
        Checking.set(forest, settings.checked.map(forest::find));
        Node<Value> top = forest.find(new Value(first));
        for (Node<Value> step = top == null ? null : top.parent; step != null; step = step.parent) {
            outline.setExpanded(step, true);
        }
        if (!Js.isNil(filter)) {
            outline.setFilter(UserFunction.of(filter)::test);
        }
        outline.rebuild(null);
        int from = top == null ? 0 : Math.max(0, outline.rowOf(top));
        NativeArray rows = NativeArray.create();
        for (int index = from; index < Math.min(outline.size(), from + count); index++) {
            Node<Value> node = outline.nodeAt(index);
            JSObject row = rowOf(node.key, node.item, node.depth);
            Js.set(row, "index", index);
            Js.set(row, "isExpanded", outline.isBranch(node) ? Js.of(outline.isExpanded(node)) : Js.undefined());
            Js.set(
                    row,
                    "checked",
                    node.is(Node.NO_CHECKBOX)
                            ? Js.undefined()
                            : node.check == Node.MIXED ? Js.of("mixed") : Js.of(node.check == Node.CHECKED));
            rows.push(row);
        }
        JSObject preview = Js.object();
        Js.set(preview, "rows", rows);
        Js.set(preview, "length", outline.size() - from);
        return preview;
    }

    /**
     * The nodes that have the keys of these rows, in their new order, each with its row as {@code old}. It reads no more nodes than it
     * takes to find them.
     */
    public static NativeArray follow(JSObject options, NativeArray shown) {
        JsShape shape = JsShape.read(new OptionReader("options", options), null);
        KeyTable places = shape.newKeyTable();
        for (int place = 0; place < shown.getLength(); place++) {
            places.put(new Value(Js.get(shown.get(place), "key")), place);
        }
        KeySet seen = new KeySet(shape.newKeyTable());
        NativeArray found = NativeArray.create();
        Level level = new Level(null);
        ((NativeArray) Js.get(options, "roots")).forEach(level::add);
        while (level != null && found.getLength() < shown.getLength()) {
            if (level.next == level.nodes.size()) {
                level = level.parent;
                continue;
            }
            Value node = level.nodes.get(level.next++);
            Object key = shape.keyOf(node);
            if (!seen.has(key)) {
                seen.add(key);
                if (places.get(key) >= 0) {
                    JSObject row = rowOf(key, node, level.depth);
                    Js.set(row, "old", shown.get(places.get(key)));
                    found.push(row);
                }
                level = new Level(level);
                shape.listChildren(node, level.nodes::add);
            }
        }
        return found;
    }

    private static JSObject rowOf(Object key, Value item, int depth) {
        JSObject row = Js.object();
        Js.set(row, "key", Value.unbox(key));
        Js.set(row, "item", item.value);
        Js.set(row, "depth", depth);
        return row;
    }

    /** Siblings that are being gone through. A tree may be too deep for recursion. */
    private static final class Level {
        final Sequence<Value> nodes = new Sequence<>();
        final @Nullable Level parent;
        final int depth;
        int next;

        Level(@Nullable Level parent) {
            this.parent = parent;
            depth = parent == null ? 0 : parent.depth + 1;
        }

        void add(JSObject node) {
            nodes.add(new Value(node));
        }
    }
}
