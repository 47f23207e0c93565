package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Grouping;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options that say how rows and the headers of their groups are filled. */
final class RowOptionsReader {
    static final int PARAMETERS_WITH_INDEX = 3;

    private RowOptionsReader() {}

    static void readRendering(OptionReader option, ViewSettings<Value> settings) {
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

    static void readGroups(OptionReader option, ViewSettings<Value> settings) {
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
        settings.renderGroup = option.functionOrSame(settings.renderGroup);
        option.has("sticky");
        settings.stickyGroups = option.flag(true) && settings.grouping != null;
        option.warnOfUnknown();
    }

    static UserFunction asText() {
        return new UserFunction(textRenderer(), Js.undefined());
    }

    @JSBody(script = "return function (element, item) { element.textContent = String(item); };")
    private static native JSObject textRenderer();
}
