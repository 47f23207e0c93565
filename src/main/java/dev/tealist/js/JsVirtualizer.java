package dev.tealist.js;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.types.VirtualItem;
import dev.tealist.widget.headless.Headless;
import dev.tealist.widget.headless.HeadlessOptionsReader;
import dev.tealist.widget.headless.HeadlessSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createVirtualizer} returns. */
public final class JsVirtualizer {
    private final Hidden<Headless> engine;
    private final Hidden<ConvertedItems> converted = new Hidden<>(new ConvertedItems());

    /** The same array for as long as the items are the same. */
    private static final class ConvertedItems {
        private VirtualItem @Nullable [] from;
        private NativeArray items = NativeArray.create();

        JSObject of(VirtualItem[] current) {
            if (from != current) {
                from = current;
                items = NativeArray.create();
                for (VirtualItem item : current) {
                    JSObject plain = Js.object();
                    Js.set(plain, "index", item.index());
                    Js.set(plain, "start", item.start());
                    Js.set(plain, "size", item.size());
                    Js.set(plain, "end", item.end());
                    items.push(plain);
                }
            }
            return items;
        }
    }

    JsVirtualizer(OptionReader option) {
        engine = new Hidden<>(new Headless(HeadlessOptionsReader.read(option, Handles.expose(this))));
    }

    @JSExport
    @JSProperty
    public JSObject getItems() {
        return converted.get().of(engine.get().items());
    }

    @JSExport
    @JSProperty
    public JSObject getVisibleRange() {
        return UserFunction.toObject(engine.get().visibleRange());
    }

    @JSExport
    @JSProperty
    public double getScrollSize() {
        return engine.get().scrollSize();
    }

    @JSExport
    @JSProperty
    public double getScrollOffset() {
        return engine.get().scrollOffset();
    }

    @JSExport
    @JSProperty
    public boolean getScrolling() {
        return engine.get().isScrolling();
    }

    @JSExport
    public JSObject observe(JSObject element, JSObject index) {
        Faults.expectType(Dom.isElement(element), "element", "an element", element);
        Runnable stop =
                engine.get().observe(Dom.asElement(element), Checks.count("index", Arguments.number("index", index)));
        return Js.function(ignored -> stop.run());
    }

    @JSExport
    public void setCount(JSObject count) {
        engine.get().setCount(Checks.count("count", Arguments.number("count", count)));
    }

    @JSExport
    public void setOptions(JSObject options) {
        HeadlessSettings settings = engine.get().copySettings();
        HeadlessOptionsReader.readChangeable(new OptionReader("options", options), settings);
        engine.get().setSettings(settings);
    }

    @JSExport
    public JSObject scrollToIndex(JSObject index, JSObject options) {
        return ScrollOptionsReader.start(
                options, request -> engine.get().scrollToIndex(Arguments.integer("index", index), request));
    }

    @JSExport
    public JSObject scrollToOffset(JSObject offset, JSObject options) {
        return ScrollOptionsReader.start(
                options,
                request -> engine.get().scrollTo(request.toOffset(Arguments.number("offset", offset)), request));
    }

    @JSExport
    public void destroy() {
        engine.get().destroy();
    }
}
