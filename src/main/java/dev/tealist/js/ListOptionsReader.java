package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Grouping;
import dev.tealist.dom.Settings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createList}. Those that are not given keep the value they have. */
final class ListOptionsReader {
    private static final int PARAMETERS_WITH_INDEX = 3;

    private ListOptionsReader() {}

    static Settings<Value> defaults() {
        return new Settings<>(asText(), Value::unbox);
    }

    static Settings<Value> read(JSObject options, Settings<Value> settings) {
        OptionReader option = new OptionReader("options", options);
        ViewOptionsReader.read(option, settings);
        readRendering(option, settings);
        readSizes(option, settings);
        readBehaviour(option, settings);
        if (option.has("groups")) {
            readGroups(new OptionReader("groups", option.value), settings);
        }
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
        if (option.has("placeholder")) {
            settings.placeholder = option.function();
        }
        if (option.has("placeholderSpeed")) {
            settings.placeholderSpeed = option.size(Double.NaN);
        }
    }

    private static void readBehaviour(OptionReader option, Settings<Value> settings) {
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

    private static void readGroups(OptionReader option, Settings<Value> settings) {
        JSObject groups = option.value;
        option.has("by");
        UserFunction by = option.function();
        settings.grouping = by == null ? null : Grouping.by(by);
        boolean counted = option.isSet("counts");
        Faults.expectType(
                Js.isNil(groups) || counted == (by == null), "groups", "an object with either by or counts", groups);
        if (counted) {
            settings.grouping = Grouping.ofCounts(option.counts(), position -> new Value(Js.of(position)));
        }
        option.has("render");
        settings.renderGroup = option.function();
        option.has("sticky");
        settings.stickyGroups = option.flag(true) && settings.grouping != null;
        option.warnOfUnknown();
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
