package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.tree.Node;
import dev.tealist.widget.tree.TreeSettings;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createTree}. */
final class TreeOptionsReader {
    private TreeOptionsReader() {}

    static TreeSettings<Value> read(OptionReader option) {
        JsShape shape = new JsShape(option);
        TreeSettings<Value> settings = new TreeSettings<>(shape, option.requiredFunction("text")::textOf, Value::unbox);
        ViewOptionsReader.readSurroundings(option, settings);
        if (option.isSet("render")) {
            settings.setRender(option.requiredFunction("render"));
        }
        option.has("rowHeight");
        settings.itemSize = option.extent();
        if (option.isSet("loadChildren")) {
            JSObject load = positional(option.requiredFunction("loadChildren").function);
            settings.loadChildren = new JsLoader(new UserFunction(load, Js.undefined()));
        }
        if (option.isSet("expanded")) {
            settings.expandsAll = Js.isText(option.value, "all");
            settings.expanded = settings.expandsAll ? settings.expanded : Arguments.keys("expanded", option.value);
        }
        settings.selects = option.isSet("select");
        settings.multiple = option.choice("single, multiple") == 1;
        option.has("checkboxes");
        settings.checkboxes = option.flag(false);
        readListeners(option, settings);
        option.warnOfUnknown();
        return settings;
    }

    static JSObject keysOf(Sequence<Node<Value>> nodes) {
        NativeArray keys = NativeArray.create();
        for (int i = 0; i < nodes.size(); i++) {
            keys.push(Value.unbox(nodes.get(i).key));
        }
        return keys;
    }

    private static void readListeners(OptionReader option, TreeSettings<Value> settings) {
        if (option.isSet("onExpand")) {
            UserFunction listener = option.requiredFunction("onExpand");
            settings.onExpand = (key, expanded) -> listener.call(UserFunction.list(Value.unbox(key), Js.of(expanded)));
        }
        settings.onSelect = keysListener(option, "onSelect");
        settings.onCheck = keysListener(option, "onCheck");
        if (option.isSet("onActivate")) {
            UserFunction listener = option.requiredFunction("onActivate");
            settings.onActivate = node -> listener.call(UserFunction.list(node.value));
        }
        if (option.isSet("onMove")) {
            UserFunction listener = option.requiredFunction("onMove");
            settings.onMove = (key, parent, index) -> askToMove(listener, key, parent, index);
        }
        if (option.isSet("onLoadStatus")) {
            UserFunction listener = option.requiredFunction("onLoadStatus");
            settings.onNodeLoadStatus = (key, status, error) -> {
                JSObject event = Js.object();
                Js.set(event, "key", Value.unbox(key));
                Js.set(event, "status", UserFunction.lowerCase(status.name()));
                if (error != null) {
                    Js.set(event, "error", Value.unbox(error));
                }
                listener.call(UserFunction.list(event));
            };
        }
    }

    private static @Nullable Consumer<Sequence<Node<Value>>> keysListener(OptionReader option, String name) {
        option.has(name);
        UserFunction listener = option.function();
        return listener == null ? null : nodes -> listener.call(UserFunction.list(keysOf(nodes)));
    }

    /** A listener that throws has refused. */
    private static boolean askToMove(UserFunction listener, Object key, @Nullable Object parent, int index) {
        JSObject move = Js.object();
        Js.set(move, "key", Value.unbox(key));
        Js.set(move, "parent", parent == null ? null : Value.unbox(parent));
        Js.set(move, "index", index);
        JSObject refusal = Js.of(false);
        return !Js.same(Faults.attempt(listener.function, listener.owner, UserFunction.list(move), refusal), refusal);
    }

    @JSBody(params = "load", script = "return function (request) { return load(request.item, request.signal); };")
    private static native JSObject positional(JSObject load);
}
