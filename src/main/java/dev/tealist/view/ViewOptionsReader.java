package dev.tealist.view;

import dev.tealist.browser.Js;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSObject;

/** Converts the JavaScript options that every view has. Those that are not given keep their values. */
public final class ViewOptionsReader {
    private ViewOptionsReader() {}

    public static void read(OptionReader option, ViewSettings<Value> settings) {
        readData(option, settings);
        readSurroundings(option, settings);
        settings.keepMounted = option.has("keepMounted") ? option.integers() : settings.keepMounted;
        settings.atEndThreshold = option.has("atEndThreshold") ? option.size(0) : settings.atEndThreshold;
        settings.renderAllUpTo = option.has("renderAllUpTo") ? option.count(0) : settings.renderAllUpTo;
        if (option.has("positioning")) {
            settings.positionByOffset = option.choice("transform, offset") == 1;
        }
        settings.commit = option.has("commit") ? option.function() : settings.commit;
        if (option.isSet("initial")) {
            readInitial(option, settings);
        }
    }

    /** The options that a tree has too. */
    public static void readSurroundings(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("scroller")) {
            settings.scroller = option.scroller("the window or an ancestor of the host");
        }
        if (option.has("overscan")) {
            settings.setOverscan(
                    option.sizeOfPair(0, ViewSettings.DEFAULT_OVERSCAN),
                    option.sizeOfPair(1, ViewSettings.DEFAULT_OVERSCAN));
        }
        if (option.has("scrollPadding")) {
            settings.setScrollPadding(option.sizeOfPair(0, Double.NaN), option.sizeOfPair(1, Double.NaN));
        }
        if (option.has("printLimit")) {
            settings.printLimit = option.count(ViewSettings.DEFAULT_PRINT_LIMIT);
            settings.copyLimit = option.count(Integer.MAX_VALUE);
        }
        settings.omittedText = option.listener(
                "omittedText", settings.omittedText, text -> count -> text.textOf(new Value(Js.of(count))));
        settings.header = option.has("header") ? option.element() : settings.header;
        settings.footer = option.has("footer") ? option.element() : settings.footer;
        if (option.has("empty")) {
            settings.setEmpty(option.elementUnlessText(), option.is("string") ? option.text() : null);
        }
        settings.label = option.has("label") ? option.text() : settings.label;
        settings.rowClass = option.listener("rowClass", settings.rowClass, classOf -> (item, index) -> {
            JSObject names = classOf.call(item.value, Js.of(index));
            return Js.isTruthy(names) ? Js.toText(names) : "";
        });
    }

    /** Whether this value of {@code initial} is a saved state, which the state plugin reads. */
    public static boolean isSavedState(JSObject initial) {
        return Js.is(initial, "object")
                && (Js.isNil(Js.get(initial, "index")) || !Js.isNil(Js.get(initial, "version")));
    }

    public static void readData(OptionReader option, ViewSettings<Value> settings) {
        if (option.isSet("items")) {
            settings.setItems(JsItems.copyOf("items", option.value()));
        }
        if (option.isSet("count")) {
            option.expect(!settings.hasItems(), "left out when there are items");
            settings.setItems(JsItems.counted(option.value()));
        }
        settings.key = option.has("key") ? option.keyFunction() : settings.key;
    }

    /** For a value of {@code initial} that is not a saved state. */
    public static void readInitial(OptionReader option, ViewSettings<Value> settings) {
        if (!isSavedState(option.value())) {
            settings.setInitial(ScrollOptionsReader.readInitial(option));
        }
    }
}
