package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.JsLoader;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.plugin.state.StateSettings;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.Callbacks.NodeAnnouncer;
import dev.tealist.types.NodeEvent;
import dev.tealist.view.ViewOptionsReader;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createTree}. */
public final class TreeOptionsReader {
    private TreeOptionsReader() {}

    /** The settings of a new tree. */
    public static TreeSettings<Value> create(OptionReader option) {
        option.has("roots");
        Faults.expectType(Js.isArray(option.value()), "roots", "an array", option.value());
        TreeSettings<Value> settings =
                new TreeSettings<>(JsShape.read(option, null), option.requiredFunction("text")::textOf, Value::unbox);
        read(option, settings);
        return settings;
    }

    /** Options that are not given keep their values. */
    public static void read(OptionReader option, TreeSettings<Value> settings) {
        settings.shape = JsShape.read(option, (JsShape) settings.shape);
        if (option.isSet("roots")) {
            settings.setItems(JsItems.copyOf("roots", option.value()));
        }
        ViewOptionsReader.readSurroundings(option, settings);
        readRendering(option, settings);
        readState(option, settings);
        readListeners(option, settings);
        settings.loadChildren = option.listener(
                "loadChildren",
                settings.loadChildren,
                load -> new JsLoader(UserFunction.of(positional(load.function()))));
        option.warnOfUnknown();
    }

    public static JSObject toArray(Sequence<Object> keys) {
        NativeArray array = NativeArray.create();
        keys.forEach(key -> array.push(Value.unbox(key)));
        return array;
    }

    private static void readRendering(OptionReader option, TreeSettings<Value> settings) {
        settings.text = option.has("text") ? option.requiredFunction("text")::textOf : settings.text;
        settings.renderNode = option.has("render") ? option.functionOrSame(settings.renderNode) : settings.renderNode;
        if (option.has("create")) {
            settings.createContent = option.functionOrSame(settings.createContent);
        }
        settings.releaseNode = option.has("release") ? option.function() : settings.releaseNode;
        settings.commit = option.has("commit") ? option.function() : settings.commit;
        if (option.has("rowHeight")) {
            settings.setItemSize(option.extent(), null);
        }
    }

    private static void readState(OptionReader option, TreeSettings<Value> settings) {
        if (option.has("expanded")) {
            settings.expandsAll = Js.isText(option.value(), "all");
            settings.expanded = settings.expandsAll || option.isNil()
                    ? new Sequence<>()
                    : Arguments.keys("expanded", option.value());
        }
        if (option.has("checked")) {
            settings.checked = option.isNil() ? new Sequence<>() : Arguments.keys("checked", option.value());
        }
        if (option.has("select")) {
            settings.selects = !option.isNil();
            settings.multiple = option.choice("single, multiple") == 1;
        }
        settings.checkboxes = option.has("checkboxes") ? option.flag(false) : settings.checkboxes;
        if (option.isSet("initial") && ViewOptionsReader.isSavedState(option.value())) {
            if (StateSettings.namesKey(option.value())) {
                StateSettings.openAtKey(settings, option.value());
            } else {
                TreeState.openAt(settings, option.value());
            }
        } else if (!option.isNil()) {
            ViewOptionsReader.readInitial(option, settings);
        }
    }

    private static void readListeners(OptionReader option, TreeSettings<Value> settings) {
        settings.onExpand = option.listener(
                "onExpand",
                settings.onExpand,
                listener -> (key, expanded) -> listener.call(Value.unbox(key), Js.of(expanded)));
        settings.onSelect =
                option.listener("onSelect", settings.onSelect, listener -> keys -> listener.call(toArray(keys)));
        settings.onCheck =
                option.listener("onCheck", settings.onCheck, listener -> keys -> listener.call(toArray(keys)));
        settings.onActivate =
                option.listener("onActivate", settings.onActivate, listener -> node -> listener.call(node.value));
        settings.onMove = option.listener("onMove", settings.onMove, listener -> moveListener(listener, false));
        settings.announce = option.listener("announce", settings.announce, TreeOptionsReader::announcer);
        settings.canDrop = option.listener("canDrop", settings.canDrop, listener -> moveListener(listener, true));
        settings.onNodeLoadStatus = option.listener(
                "onLoadStatus",
                settings.onNodeLoadStatus,
                listener -> (key, status, error) ->
                        listener.call(JsLoader.statusEvent("key", Value.unbox(key), status, error)));
    }

    private static NodeAnnouncer announcer(UserFunction function) {
        return (type, text, position, count, level) -> {
            JSObject event = Js.object();
            Js.set(event, "type", type == NodeEvent.MOVE ? "move" : "error");
            Js.set(event, "text", text);
            Js.set(event, "position", position);
            Js.set(event, "count", count);
            Js.set(event, "level", level);
            return function.textOf(new Value(event));
        };
    }

    /** A function that throws has refused. So has one that {@code mustAgree} and returns nothing. */
    private static MoveListener moveListener(UserFunction listener, boolean mustAgree) {
        return (key, parent, index) -> {
            JSObject move = Js.object();
            Js.set(move, "key", Value.unbox(key));
            Js.set(move, "parent", parent == null ? null : Value.unbox(parent));
            Js.set(move, "index", index);
            JSObject answer = listener.attempt(NativeArray.of(move), Js.of(false));
            return mustAgree ? Js.isTruthy(answer) : !Js.same(answer, Js.of(false));
        };
    }

    @JSBody(params = "load", script = "return function (request) { return load(request.item, request.signal); };")
    private static native JSObject positional(JSObject load);
}
