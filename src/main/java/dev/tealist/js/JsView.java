package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.plugin.groups.JsGroups;
import dev.tealist.plugin.listeners.ListenerOptionsReader;
import dev.tealist.plugin.loading.JsLoading;
import dev.tealist.plugin.state.JsState;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import dev.tealist.view.View;
import dev.tealist.view.ViewHandle;
import dev.tealist.view.ViewOptionsReader;
import java.util.function.Function;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** What the handles of a list, a grid and a table share. It converts arguments and results for a {@link ViewHandle}. */
public abstract class JsView extends JsAnyView {
    private final Hidden<ImportedPlugins> plugins;
    private final Hidden<ViewHandle<Value>> handle;

    JsView(
            JSObject host,
            JSObject options,
            ImportedPlugins plugins,
            ViewSettings<Value> settings,
            Function<LayoutParts<Value>, Layout<Value>> layoutOf) {
        this.plugins = new Hidden<>(plugins);
        read(options, settings, plugins);
        HTMLElement element = Arguments.host(host);
        plugins.readHost(element, settings);
        Items<Value> items = settings.takeItems();
        handle = new Hidden<>(
                new ViewHandle<>(new View<>(element, settings, items == null ? JsItems.empty() : items, layoutOf)));
    }

    /** Converts the options that only this kind of view has. */
    abstract void readOwn(OptionReader option, ViewSettings<Value> settings, ImportedPlugins plugins);

    @JSExport
    @JSProperty
    public JSObject getRenderedRange() {
        return UserFunction.toObject(handle().renderedRange());
    }

    @JSExport
    @JSProperty
    public double getScrollOffset() {
        return handle().scrollOffset();
    }

    @JSExport
    @JSProperty
    public double getTotalSize() {
        return handle().totalSize();
    }

    @JSExport
    @JSProperty
    public boolean getAtEnd() {
        return handle().isAtEnd();
    }

    @JSExport
    public JSObject itemAt(JSObject index) {
        Value item = handle().itemAt(index(index));
        return item == null ? Js.undefined() : item.value;
    }

    @JSExport
    public int indexOfKey(JSObject keyOrItem) {
        Value value = new Value(keyOrItem);
        return Js.is(keyOrItem, "object") && !Js.isNil(keyOrItem)
                ? handle().indexOfItem(value)
                : handle().indexOfKeyOrItem(value);
    }

    @JSExport
    public double offsetOf(JSObject index) {
        return handle().offsetOf(index(index));
    }

    @JSExport
    public double sizeOf(JSObject index) {
        return handle().sizeOf(index(index));
    }

    @JSExport
    public void setItems(JSObject items, JSObject options) {
        OptionReader option = new OptionReader("options", options);
        int scroll = option.named("scroll").choice("keep, start, end");
        option.warnOfUnknown();
        handle().replaceItems(JsItems.copyOf("items", items), scroll == 0 ? null : scroll == 1 ? Edge.START : Edge.END);
    }

    @JSExport
    public void setCount(JSObject count) {
        handle().replaceItems(JsItems.counted(count), null);
    }

    @JSExport
    public void setSource(JSObject source) {
        callPlugin(JsLoading.NAME, "setSource", source, Js.undefined());
    }

    @JSExport
    public JSObject load(JSObject edge) {
        return callPlugin(JsLoading.NAME, "load", edge, Js.undefined());
    }

    @JSExport
    public JSObject reload() {
        return callPlugin(JsLoading.NAME, "reload", Js.undefined(), Js.undefined());
    }

    @JSExport
    public JSObject getState() {
        return callPlugin(JsState.NAME, "getState", Js.undefined(), Js.undefined());
    }

    @JSExport
    public void restoreState(JSObject state) {
        callPlugin(JsState.NAME, "restoreState", state, Js.undefined());
    }

    @JSExport
    public JSObject scrollToGroup(JSObject group, JSObject options) {
        return callPlugin(JsGroups.NAME, "scrollToGroup", group, options);
    }

    @JSExport
    public void append(JSObject items) {
        handle().splice(handle().count(), 0, JsItems.copyOf("items", items));
    }

    @JSExport
    public void prepend(JSObject items) {
        handle().splice(0, 0, JsItems.copyOf("items", items));
    }

    @JSExport
    public void splice(JSObject start, JSObject deleteCount, JSObject items) {
        handle().splice(
                        Arguments.integer("start", start),
                        Arguments.integer("deleteCount", deleteCount),
                        Js.isNil(items) ? JsItems.empty() : JsItems.copyOf("items", items));
    }

    @JSExport
    public void update(JSObject index, JSObject item) {
        handle().update(index(index), new Value(item));
    }

    @JSExport
    public void move(JSObject from, JSObject to) {
        handle().move(Arguments.integer("from", from), Arguments.integer("to", to));
    }

    @JSExport
    public void refresh(JSObject index) {
        if (Js.isNil(index)) {
            handle().refreshAll();
        } else {
            handle().refresh(index(index));
        }
    }

    @JSExport
    public JSObject scrollToIndex(JSObject index, JSObject options) {
        return ScrollOptionsReader.start(options, request -> handle().scrollToIndex(index(index), request));
    }

    @JSExport
    public JSObject scrollToKey(JSObject key, JSObject options) {
        return ScrollOptionsReader.start(options, request -> handle().scrollToFound(indexOfKey(key), request));
    }

    @JSExport
    public JSObject scrollToEnd(JSObject options) {
        return ScrollOptionsReader.start(options, request -> handle().scrollToEnd(request));
    }

    @JSExport
    public JSObject scrollToOffset(JSObject offset, JSObject options) {
        return ScrollOptionsReader.start(
                options, request -> handle().scrollToOffset(Arguments.number("offset", offset), request));
    }

    @JSExport
    public JSObject scrollBy(JSObject delta, JSObject options) {
        return ScrollOptionsReader.start(
                options, request -> handle().scrollBy(Arguments.number("delta", delta), request));
    }

    @JSExport
    public void setOptions(JSObject options) {
        ViewSettings<Value> settings = handle().copySettings();
        read(options, settings, plugins.get());
        handle().setSettings(settings);
    }

    @Override
    final ViewHandle<Value> handle() {
        return handle.get();
    }

    /** Converts the options that are given. The others keep their values. */
    private void read(JSObject options, ViewSettings<Value> settings, ImportedPlugins imported) {
        OptionReader option = new OptionReader("options", options);
        ViewOptionsReader.read(option, settings);
        ListenerOptionsReader.read(option, settings);
        imported.read(option, settings);
        readOwn(option, settings, imported);
        option.warnOfUnknown();
    }

    private JSObject callPlugin(String plugin, String method, JSObject first, JSObject second) {
        return plugins.get().require(plugin, method).call(handle().parts(), method, first, second);
    }
}
