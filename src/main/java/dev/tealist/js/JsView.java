package dev.tealist.js;

import dev.tealist.VirtualView;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.plugin.selection.SelectionSettings;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;
import dev.tealist.types.LoadTarget;
import dev.tealist.view.Layout;
import dev.tealist.view.View;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;

/** What the handles of a list, a grid and a table share: a {@link VirtualView} that takes and gives JavaScript's values. */
public abstract class JsView extends VirtualView<Value> {
    JsView(JSObject host, ViewSettings<Value> settings, Function<View<Value>, Layout<Value>> layoutOf) {
        super(Arguments.host(host), settings, settings.items == null ? noItems() : settings.items, layoutOf);
    }

    /** Converts the options that are given. The others keep the value they have. */
    abstract ViewSettings<Value> read(JSObject options, ViewSettings<Value> settings);

    @JSExport
    @JSProperty
    public int getCount() {
        return count();
    }

    @JSExport
    @JSProperty
    public JSObject getVisibleRange() {
        return UserFunction.toObject(visibleRange());
    }

    @JSExport
    @JSProperty
    public JSObject getRenderedRange() {
        return UserFunction.toObject(renderedRange());
    }

    @JSExport
    @JSProperty
    public double getScrollOffset() {
        return scrollOffset();
    }

    @JSExport
    @JSProperty
    public double getTotalSize() {
        return totalSize();
    }

    @JSExport
    @JSProperty
    public boolean getAtEnd() {
        return isAtEnd();
    }

    @JSExport
    @JSProperty
    public boolean getScrolling() {
        return isScrolling();
    }

    @JSExport
    public JSObject itemAt(JSObject index) {
        Value item = itemAt(index(index));
        return item == null ? Js.undefined() : item.value;
    }

    @JSExport
    public int indexOfKey(JSObject keyOrItem) {
        Value value = new Value(keyOrItem);
        return Js.is(keyOrItem, "object") && !Js.isNil(keyOrItem) ? indexOf(value) : indexOfKeyOrItem(value);
    }

    @JSExport
    public @Nullable HTMLElement elementAt(JSObject index) {
        return elementAt(index(index));
    }

    @JSExport
    public int indexOfNode(JSObject node) {
        return Js.isNil(node) ? -1 : indexOfNode((Node) node);
    }

    @JSExport
    public double offsetOf(JSObject index) {
        return offsetOf(index(index));
    }

    @JSExport
    public double sizeOf(JSObject index) {
        return sizeOf(index(index));
    }

    @JSExport
    public void setItems(JSObject items, JSObject options) {
        OptionReader option = new OptionReader("options", options);
        option.has("scroll");
        int scroll = option.choice("keep, start, end");
        option.warnOfUnknown();
        replaceItems(JsItems.copyOf("items", items), scroll == 0 ? null : scroll == 1 ? Edge.START : Edge.END);
    }

    @JSExport
    public void setCount(JSObject count) {
        replaceItems(JsItems.counted(count), null);
    }

    @JSExport
    public void setSource(JSObject source) {
        replaceItems(LoadOptionsReader.readSource(source), Edge.START);
    }

    @JSExport
    public JSObject load(JSObject edge) {
        boolean start = Js.isText(edge, "start");
        boolean end = Js.isText(edge, "end");
        Faults.expectType(start || end || Js.isText(edge, "page"), "edge", "one of start, end, page", edge);
        Promised promise = new Promised();
        loadNow(start ? LoadTarget.START : end ? LoadTarget.END : LoadTarget.PAGE, promise.resolve);
        return promise.value;
    }

    @JSExport
    public JSObject getState() {
        return place().write();
    }

    @JSExport
    public JSObject scrollToGroup(JSObject group, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        view.travelToGroup(new Value(group), trip);
        return arrival;
    }

    @JSExport
    public void append(JSObject items) {
        spliceItems(count(), 0, JsItems.copyOf("items", items));
    }

    @JSExport
    public void prepend(JSObject items) {
        spliceItems(0, 0, JsItems.copyOf("items", items));
    }

    @JSExport
    public void splice(JSObject start, JSObject deleteCount, JSObject items) {
        spliceItems(
                Arguments.integer("start", start),
                Arguments.integer("deleteCount", deleteCount),
                Js.isNil(items) ? noItems() : JsItems.copyOf("items", items));
    }

    @JSExport
    public void update(JSObject index, JSObject item) {
        update(index(index), new Value(item));
    }

    @JSExport
    public void move(JSObject from, JSObject to) {
        move(Arguments.integer("from", from), Arguments.integer("to", to));
    }

    @JSExport
    public void refresh(JSObject index) {
        if (Js.isNil(index)) {
            refresh();
        } else {
            refresh(index(index));
        }
    }

    @JSExport
    public JSObject scrollToIndex(JSObject index, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        travelToIndex(index(index), trip);
        return arrival;
    }

    @JSExport
    public JSObject scrollToKey(JSObject key, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        travelToFound(indexOfKey(key), trip);
        return arrival;
    }

    @JSExport
    public JSObject scrollToEnd(JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        travelToEnd(trip);
        return arrival;
    }

    @JSExport
    public JSObject scrollToOffset(JSObject offset, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        travelToOffset(Arguments.number("offset", offset), trip);
        return arrival;
    }

    @JSExport
    public JSObject scrollBy(JSObject delta, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        travelBy(Arguments.number("delta", delta), trip);
        return arrival;
    }

    @JSExport
    public void setOptions(JSObject options) {
        configure(read(options, copySettings()));
    }

    @JSExport
    public void destroy() {
        close();
    }

    View<Value> inner() {
        return view;
    }

    SelectionPlugin<Value> select(SelectionSettings<Value> settings) {
        return startSelecting(settings, noItems());
    }

    @Override
    protected int indexOfCounted(Object item) {
        JSObject value = Value.unbox(item);
        int index = Js.is(value, "number") ? (int) Js.toDouble(value) : -1;
        return index >= 0 && Js.same(value, Js.of(index)) ? index : -1;
    }

    private static int index(JSObject index) {
        return Arguments.integer("index", index);
    }

    private static JsItems noItems() {
        return new JsItems(NativeArray.create());
    }
}
