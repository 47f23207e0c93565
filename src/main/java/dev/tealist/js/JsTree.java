package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Promised;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.tree.Node;
import dev.tealist.widget.tree.TreeController;
import dev.tealist.widget.tree.TreeOptionsReader;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** What {@code createTree} returns. */
public final class JsTree {
    private final TreeController<Value> tree;

    JsTree(JSObject host, JSObject options) {
        HTMLElement element = Arguments.host(host);
        OptionReader option = new OptionReader("options", options);
        option.has("roots");
        JsItems roots = JsItems.copyOf("roots", option.value());
        tree = new TreeController<>(element, TreeOptionsReader.read(option), roots);
    }

    @JSExport
    @JSProperty
    public int getCount() {
        return tree.outline().size();
    }

    @JSExport
    @JSProperty
    public boolean getScrolling() {
        return tree.isScrolling();
    }

    @JSExport
    @JSProperty
    public JSObject getSelectedKeys() {
        return TreeOptionsReader.keysOf(tree.selection().nodes());
    }

    @JSExport
    @JSProperty
    public JSObject getCheckedKeys() {
        return TreeOptionsReader.keysOf(tree.checked());
    }

    @JSExport
    @JSProperty
    public JSObject getExpandedKeys() {
        return TreeOptionsReader.keysOf(tree.outline().expanded());
    }

    @JSExport
    public JSObject expand(JSObject key) {
        Promised promise = new Promised();
        tree.expand(find(key), promise.resolver());
        return promise.promise();
    }

    @JSExport
    public void collapse(JSObject key) {
        tree.collapse(find(key));
    }

    @JSExport
    public void expandAll() {
        tree.setAllExpanded(true);
    }

    @JSExport
    public void collapseAll() {
        tree.setAllExpanded(false);
    }

    @JSExport
    public void select(JSObject keys) {
        tree.selection().setKeys(Arguments.keys("keys", keys));
    }

    @JSExport
    public void check(JSObject key, JSObject checked) {
        Faults.expectType(Js.is(checked, "boolean"), "checked", "a boolean", checked);
        tree.check(find(key), Js.isTruthy(checked));
    }

    @JSExport
    public void filter(JSObject matches) {
        Faults.expectType(Js.isNil(matches) || Js.is(matches, "function"), "matches", "a function or null", matches);
        UserFunction function = UserFunction.of(matches);
        tree.filter(Js.isNil(matches) ? null : function::test);
    }

    @JSExport
    public void setRoots(JSObject roots) {
        tree.setRoots(JsItems.copyOf("roots", roots));
    }

    @JSExport
    public JSObject scrollToKey(JSObject key, JSObject options) {
        Promised arrival = new Promised();
        ScrollRequest request = ScrollOptionsReader.read(options, arrival);
        tree.scrollTo(find(key), request);
        return arrival.promise();
    }

    @JSExport
    public void destroy() {
        tree.destroy();
    }

    private @Nullable Node<Value> find(JSObject key) {
        return tree.find(new Value(key));
    }
}
