package dev.tealist.js;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Destination;
import dev.tealist.plugin.state.SavedState;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options that every view has. */
final class ViewOptionsReader {
    private ViewOptionsReader() {}

    static void read(OptionReader option, ViewSettings<Value> settings) {
        readData(option, settings);
        LoadOptionsReader.read(option, settings);
        readSurroundings(option, settings);
        readLayout(option, settings);
        readListeners(option, settings);
        if (option.has("groups")) {
            RowOptionsReader.readGroups(new OptionReader("groups", option.value), settings);
        }
    }

    static ScrollRequest readTrip(JSObject options) {
        OptionReader option = new OptionReader("options", options);
        ScrollRequest trip = new ScrollRequest();
        readAlignment(option, trip);
        if (option.has("behavior")) {
            trip.smooth = option.choice("instant, smooth") == 1;
        }
        if (option.has("duration")) {
            trip.duration = option.size(Double.NaN);
        }
        if (option.has("easing")) {
            trip.easing = option.function();
        }
        option.warnOfUnknown();
        return trip;
    }

    private static void readAlignment(OptionReader option, ScrollRequest trip) {
        if (option.has("align")) {
            int choice = option.choice("start, center, end, nearest");
            trip.align =
                    choice == 0 ? Align.START : choice == 1 ? Align.CENTER : choice == 2 ? Align.END : Align.NEAREST;
        }
        if (option.has("offset")) {
            trip.offset = option.finite();
        }
    }

    private static void readData(OptionReader option, ViewSettings<Value> settings) {
        if (option.isSet("items")) {
            settings.items = JsItems.copyOf("items", option.value);
        }
        if (option.isSet("count")) {
            option.expect(settings.items == null, "left out when there are items");
            settings.items = JsItems.counted(option.value);
        }
        if (option.has("key")) {
            settings.key = readKey(option);
        }
    }

    static @Nullable UserFunction readKey(OptionReader option) {
        if (option.is("string") || option.is("number") || option.is("symbol")) {
            option.value = propertyGetter(option.value);
        }
        option.expect(option.is("function"), "a property's name or a function");
        return option.function();
    }

    static @Nullable JSObject readScroller(OptionReader option, String expected) {
        option.expect(
                option.isNil() || Dom.isElement(option.value) || Js.get(option.value, "window") == option.value,
                expected);
        return option.isNil() ? null : option.value;
    }

    /** What a tree has too. */
    static void readSurroundings(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("scroller")) {
            settings.scroller = readScroller(option, "the window or an ancestor of the host");
        }
        if (option.has("overscan")) {
            settings.overscanBefore = option.sizeOfPair(0, ViewSettings.DEFAULT_OVERSCAN);
            settings.overscanAfter = option.sizeOfPair(1, ViewSettings.DEFAULT_OVERSCAN);
        }
        if (option.has("scrollPadding")) {
            settings.paddingStart = option.sizeOfPair(0, Double.NaN);
            settings.paddingEnd = option.sizeOfPair(1, Double.NaN);
        }
        readParts(option, settings);
    }

    private static void readLayout(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("keepMounted")) {
            settings.keepMounted = option.counts();
        }
        if (option.has("renderAllUpTo")) {
            settings.renderAllUpTo = option.count(0);
        }
        if (option.has("positioning")) {
            settings.positionByOffset = option.choice("transform, offset") == 1;
        }
        if (option.isSet("initial")) {
            readInitial(option, settings);
        }
    }

    private static void readInitial(OptionReader option, ViewSettings<Value> settings) {
        if (Js.isText(option.value, "end")) {
            settings.initial = Destination.end(0);
            return;
        }
        option.expect(option.is("object"), "\"end\" or an object");
        if (Js.isNil(Js.get(option.value, "index")) || !Js.isNil(Js.get(option.value, "version"))) {
            settings.restore = SavedState.read(option.value);
            return;
        }
        OptionReader place = new OptionReader("initial", option.value);
        ScrollRequest trip = new ScrollRequest();
        place.has("index");
        int index = place.count(0);
        readAlignment(place, trip);
        place.warnOfUnknown();
        settings.initial = Destination.row(index, trip.align, trip.offset);
    }

    private static void readParts(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("header")) {
            settings.header = option.element();
        }
        if (option.has("footer")) {
            settings.footer = option.element();
        }
        if (option.has("empty")) {
            option.expect(option.is("string") || Dom.isElement(option.value), "an element or a string");
            settings.emptyText = option.is("string") ? option.text() : null;
            settings.empty = option.is("string") ? null : option.element();
        }
        if (option.has("label")) {
            settings.label = option.text();
        }
    }

    private static void readListeners(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("onRangeChange")) {
            settings.onRangeChange = option.function();
        }
        if (option.has("commit")) {
            settings.commit = option.function();
        }
        if (option.has("onScroll")) {
            settings.onScroll = option.function();
        }
        if (option.has("onScrollEnd")) {
            settings.onScrollEnd = option.function();
        }
        if (option.has("onAtEndChange")) {
            settings.onAtEndChange = option.function();
        }
        if (option.has("onResize")) {
            settings.onResize = option.function();
        }
    }

    @JSBody(params = "name", script = "return function (item) { return item == null ? item : item[name]; };")
    static native JSObject propertyGetter(JSObject name);
}
