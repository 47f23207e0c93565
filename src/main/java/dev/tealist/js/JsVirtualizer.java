package dev.tealist.js;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.VirtualItem;
import dev.tealist.widget.headless.Headless;
import dev.tealist.widget.headless.HeadlessSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** What {@code createVirtualizer} returns. */
public final class JsVirtualizer {
    private final Headless engine;
    private VirtualItem @Nullable [] converted;
    private NativeArray items = NativeArray.create();

    JsVirtualizer(OptionReader option) {
        HeadlessSettings settings = new HeadlessSettings();
        option.has("scroller");
        settings.scroller = ViewOptionsReader.readScroller(option, "an element, a window or null");
        option.require("count", "number");
        settings.count = option.count(0);
        if (option.isSet("key")) {
            UserFunction key = option.requiredFunction("key");
            settings.key = index -> key.apply(new Value(Js.of(index)));
        }
        readSizes(option, settings);
        option.has("horizontal");
        settings.horizontal = option.flag(false);
        option.has("keepMounted");
        settings.keepMounted = option.counts();
        UserFunction onChange = option.requiredFunction("onChange");
        settings.onChange = () -> onChange.call(UserFunction.list(Handles.expose(this)));
        option.warnOfUnknown();
        engine = new Headless(settings);
    }

    @JSExport
    @JSProperty
    public JSObject getItems() {
        if (converted != engine.items()) {
            converted = engine.items();
            items = NativeArray.create();
            for (VirtualItem item : converted) {
                JSObject plain = Js.object();
                Js.set(plain, "index", item.index());
                Js.set(plain, "start", item.start());
                Js.set(plain, "size", item.size());
                items.push(plain);
            }
        }
        return items;
    }

    @JSExport
    @JSProperty
    public double getScrollSize() {
        return engine.scrollSize();
    }

    @JSExport
    public JSObject observe(JSObject element, JSObject index) {
        Faults.expectType(Dom.isElement(element), "element", "an element", element);
        Runnable stop = engine.observe((HTMLElement) element, Checks.count("index", Arguments.number("index", index)));
        return Js.function(ignored -> stop.run());
    }

    @JSExport
    public void setCount(JSObject count) {
        engine.setCount(Checks.count("count", Arguments.number("count", count)));
    }

    @JSExport
    public JSObject scrollToIndex(JSObject index, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        engine.scrollToIndex(Arguments.integer("index", index), trip);
        return arrival;
    }

    @JSExport
    public void destroy() {
        engine.destroy();
    }

    private static void readSizes(OptionReader option, HeadlessSettings settings) {
        option.has("initialViewport");
        settings.initialViewport = option.size(settings.initialViewport);
        if (option.has("estimateSize") && option.is("function")) {
            UserFunction estimate = option.requiredFunction("estimateSize");
            settings.estimateSizeAt = index -> estimate.sizeOf(index, 0);
        } else {
            settings.estimateSize = option.size(settings.estimateSize);
        }
        option.has("overscan");
        settings.overscan = option.size(settings.overscan);
        option.has("gap");
        settings.gap = option.size(0);
    }
}
