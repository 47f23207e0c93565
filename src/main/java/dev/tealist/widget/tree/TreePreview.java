package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Items;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.tree.Checking;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.teavm.jso.JSObject;

/** The rows that a tree opens with, for a component that renders before there is a view. It needs no DOM. */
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
            JSObject row = Js.object();
            Js.set(row, "key", Value.unbox(node.key));
            Js.set(row, "item", node.item.value);
            Js.set(row, "index", index);
            Js.set(row, "depth", node.depth);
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
}
