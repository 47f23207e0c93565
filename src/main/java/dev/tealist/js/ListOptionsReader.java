package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.dom.Settings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createList}. Those that are not given keep the value they have. */
final class ListOptionsReader {
    private static final int PARAMETERS_WITH_INDEX = 3;

    private ListOptionsReader() {}

    static Settings<Value> defaults() {
        return new Settings<>(asText());
    }

    static Settings<Value> read(JSObject options, Settings<Value> settings) {
        OptionReader option = new OptionReader("options", options);
        ViewOptionsReader.read(option, settings);
        readRendering(option, settings);
        readSizes(option, settings);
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

    private static void readRendering(OptionReader option, Settings<Value> settings) {
        if (option.has("render")) {
            UserFunction given = option.functionOrSame(settings.render);
            UserFunction render = given == null ? asText() : given;
            settings.render = render;
            settings.renderUsesIndex = render.parameterCount() >= PARAMETERS_WITH_INDEX;
        }
        if (option.has("create")) {
            settings.create = option.functionOrSame(settings.create);
        }
        if (option.has("kind")) {
            settings.kind = option.functionOrSame(settings.kind);
        }
        if (option.has("release")) {
            settings.release = option.function();
        }
    }

    private static void readSizes(OptionReader option, Settings<Value> settings) {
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

    private static UserFunction asText() {
        return new UserFunction(textRenderer(), Js.undefined());
    }

    @JSBody(script = "return function (element, item) { element.textContent = String(item); };")
    private static native JSObject textRenderer();
}
