package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Promised;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.plugin.state.StateSettings;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.tree.Node;
import dev.tealist.view.ViewHandle;
import dev.tealist.widget.tree.TreeController;
import dev.tealist.widget.tree.TreeOptionsReader;
import dev.tealist.widget.tree.TreeSettings;
import dev.tealist.widget.tree.TreeState;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** What {@code createTree} returns. */
public final class JsTree extends JsAnyView {
    private final Hidden<TreeController<Value>> controller;

    JsTree(JSObject host, JSObject options) {
        HTMLElement element = Arguments.host(host);
        OptionReader option = new OptionReader("options", options);
        ImportedPlugins plugins = new ImportedPlugins().add(option);
        TreeSettings<Value> settings = TreeOptionsReader.create(option);
        plugins.readFramework(settings);
        Items<Value> roots = settings.takeItems();
        controller = new Hidden<>(TreeController.open(element, settings, roots == null ? JsItems.empty() : roots));
        revealInitialKey(options);
    }

    /** The node must show before the view can open at it. */
    private void revealInitialKey(JSObject options) {
        JSObject initial = new OptionReader("options", options).named("initial").value();
        if (!Js.isNil(initial) && StateSettings.namesKey(initial)) {
            tree().scrollTo(
                            find(Js.get(initial, "key")),
                            ScrollOptionsReader.readAlignment(new OptionReader("initial", initial)));
        }
    }

    @JSExport
    @JSProperty
    public JSObject getSelectedKeys() {
        return TreeOptionsReader.toArray(tree().selection().keys());
    }

    @JSExport
    @JSProperty
    public JSObject getCheckedKeys() {
        return TreeOptionsReader.toArray(tree().checks().checkedKeys());
    }

    @JSExport
    @JSProperty
    public JSObject getMixedKeys() {
        return TreeOptionsReader.toArray(tree().checks().mixedKeys());
    }

    @JSExport
    @JSProperty
    public JSObject getExpandedKeys() {
        return TreeOptionsReader.toArray(tree().expansion().keys());
    }

    @JSExport
    public JSObject expand(JSObject key) {
        Promised promise = new Promised();
        tree().expansion().expand(find(key), promise.resolver());
        return promise.promise();
    }

    @JSExport
    public void collapse(JSObject key) {
        tree().expansion().collapse(find(key));
    }

    @JSExport
    public void expandAll() {
        tree().expansion().setAll(true);
    }

    @JSExport
    public void collapseAll() {
        tree().expansion().setAll(false);
    }

    @JSExport
    public void select(JSObject keys) {
        tree().selection().setKeys(Arguments.keys("keys", keys));
    }

    @JSExport
    public void check(JSObject key, JSObject checked) {
        Faults.expectType(Js.is(checked, "boolean"), "checked", "a boolean", checked);
        tree().checks().check(find(key), Js.isTruthy(checked));
    }

    @JSExport
    public void setChecked(JSObject keys) {
        tree().checks().setKeys(Arguments.keys("keys", keys));
    }

    @JSExport
    public void refresh(JSObject key) {
        Node<Value> node = find(key);
        if (node != null || Js.isNil(key)) {
            tree().refresh(node);
        }
    }

    @JSExport
    public JSObject reload(JSObject key) {
        Promised done = new Promised();
        if (Js.isNil(key)) {
            tree().loader().reloadAll(done.resolver());
        } else {
            tree().loader().reload(find(key), done.resolver());
        }
        return done.promise();
    }

    @JSExport
    public JSObject getState() {
        return TreeState.save(tree());
    }

    @JSExport
    public void setOptions(JSObject options) {
        TreeSettings<Value> settings = (TreeSettings<Value>) tree().handle().copySettings();
        TreeOptionsReader.read(new OptionReader("options", options), settings);
        tree().setSettings(settings);
        revealInitialKey(options);
    }

    @JSExport
    public void filter(JSObject matches) {
        Faults.expectType(Js.isNil(matches) || Js.is(matches, "function"), "matches", "a function or null", matches);
        UserFunction function = UserFunction.of(matches);
        tree().filter(Js.isNil(matches) ? null : function::test);
    }

    @JSExport
    public void setRoots(JSObject roots) {
        tree().setRoots(JsItems.copyOf("roots", roots));
    }

    @JSExport
    public JSObject scrollToKey(JSObject key, JSObject options) {
        return ScrollOptionsReader.start(options, request -> tree().scrollTo(find(key), request));
    }

    @JSExport
    public void focus(JSObject key) {
        tree().focus(find(key));
    }

    @Override
    ViewHandle<Value> handle() {
        return tree().handle();
    }

    private TreeController<Value> tree() {
        return controller.get();
    }

    private @Nullable Node<Value> find(JSObject key) {
        return tree().find(new Value(key));
    }
}
