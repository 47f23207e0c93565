package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsLoader;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.tree.Node;
import dev.tealist.view.ViewOptionsReader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createTree}. */
public final class TreeOptionsReader {
    private TreeOptionsReader() {}

    public static TreeSettings<Value> read(OptionReader option) {
        JsShape shape = new JsShape(option);
        TreeSettings<Value> settings = new TreeSettings<>(shape, option.requiredFunction("text")::textOf, Value::unbox);
        ViewOptionsReader.readSurroundings(option, settings);
        if (option.isSet("render")) {
            settings.setRender(option.requiredFunction("render"));
        }
        settings.setItemSize(option.named("rowHeight").extent(), null);
        if (option.isSet("loadChildren")) {
            JSObject load = positional(option.requiredFunction("loadChildren").function());
            settings.loadChildren = new JsLoader(UserFunction.of(load));
        }
        if (option.isSet("expanded")) {
            settings.expandsAll = Js.isText(option.value(), "all");
            settings.expanded = settings.expandsAll ? settings.expanded : Arguments.keys("expanded", option.value());
        }
        settings.selects = option.isSet("select");
        settings.multiple = option.choice("single, multiple") == 1;
        settings.checkboxes = option.named("checkboxes").flag(false);
        readListeners(option, settings);
        option.warnOfUnknown();
        return settings;
    }

    public static JSObject keysOf(Sequence<Node<Value>> nodes) {
        NativeArray keys = NativeArray.create();
        for (int i = 0; i < nodes.size(); i++) {
            keys.push(Value.unbox(nodes.get(i).key));
        }
        return keys;
    }

    private static void readListeners(OptionReader option, TreeSettings<Value> settings) {
        if (option.isSet("onExpand")) {
            UserFunction listener = option.requiredFunction("onExpand");
            settings.onExpand = (key, expanded) -> listener.call(Value.unbox(key), Js.of(expanded));
        }
        settings.onSelect = keysListener(option, "onSelect");
        settings.onCheck = keysListener(option, "onCheck");
        if (option.isSet("onActivate")) {
            UserFunction listener = option.requiredFunction("onActivate");
            settings.onActivate = node -> listener.call(node.value);
        }
        if (option.isSet("onMove")) {
            UserFunction listener = option.requiredFunction("onMove");
            settings.onMove = (key, parent, index) -> askToMove(listener, key, parent, index);
        }
        if (option.isSet("onLoadStatus")) {
            UserFunction listener = option.requiredFunction("onLoadStatus");
            settings.onNodeLoadStatus =
                    (key, status, error) -> listener.call(JsLoader.statusEvent("key", Value.unbox(key), status, error));
        }
    }

    private static @Nullable Consumer<Sequence<Node<Value>>> keysListener(OptionReader option, String name) {
        option.has(name);
        UserFunction listener = option.function();
        return listener == null ? null : nodes -> listener.call(keysOf(nodes));
    }

    /** A listener that throws has refused. */
    private static boolean askToMove(UserFunction listener, Object key, @Nullable Object parent, int index) {
        JSObject move = Js.object();
        Js.set(move, "key", Value.unbox(key));
        Js.set(move, "parent", parent == null ? null : Value.unbox(parent));
        Js.set(move, "index", index);
        JSObject refusal = Js.of(false);
        return !Js.same(listener.attempt(NativeArray.of(move), refusal), refusal);
    }

    @JSBody(params = "load", script = "return function (request) { return load(request.item, request.signal); };")
    private static native JSObject positional(JSObject load);
}
