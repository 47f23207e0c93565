package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createList}. Those that are not given keep the value they have. */
final class ListOptionsReader {

    private ListOptionsReader() {}

    static ViewSettings<Value> read(JSObject options, ViewSettings<Value> settings) {
        OptionReader option = new OptionReader("options", options);
        ViewOptionsReader.read(option, settings);
        RowOptionsReader.readRendering(option, settings);
        readSizes(option, settings);
        readBehaviour(option, settings);

        if (option.has("tag")) {
            String tag = option.text();
            settings.tag = tag == null ? "div" : tag;
        }
        if (option.has("itemTag")) {
            settings.itemTag = option.text();
        }
        option.warnOfUnknown();
        return settings;
    }

    private static void readBehaviour(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("horizontal")) {
            settings.horizontal = option.flag(false);
        }
        if (option.has("stickyIndices")) {
            settings.stickyIndices = option.counts();
        }
        if (option.has("follow")) {
            settings.followSmoothly = Js.isText(option.value, "smooth");
            option.expect(settings.followSmoothly || option.is("boolean"), "a boolean or \"smooth\"");
            settings.follow = Js.isTruthy(option.value);
        }
        if (option.has("gravity")) {
            settings.restsAtEnd = option.choice("start, end") == 1;
        }
        if (option.has("animate")) {
            settings.animate = option.flag(false);
        }
    }

    private static void readSizes(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("itemSize")) {
            settings.itemSizeAt = option.is("function") ? option.function() : null;
            settings.itemSize = option.is("function") ? Double.NaN : option.size(Double.NaN);
        }
        if (option.has("estimateSize")) {
            settings.estimateSizeAt = option.is("function") ? option.function() : null;
            settings.estimateSize = option.is("function") ? Double.NaN : option.size(Double.NaN);
        }
        if (option.has("gap")) {
            settings.gap = option.size(0);
        }
    }
}
