package dev.tealist.view;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the JavaScript options that say how the rows of a list or the cells of a grid are filled. */
public final class RowOptionsReader {
    private RowOptionsReader() {}

    public static void read(OptionReader option, ViewSettings<Value> settings) {
        if (option.has("render")) {
            UserFunction given = option.functionOrSame(settings.render);
            UserFunction render = given == null ? asText() : given;
            settings.setRender(render, render.declaresIndex());
        }
        if (option.has("create")) {
            settings.create = option.functionOrSame(settings.create);
        }
        if (option.has("kind")) {
            settings.kind = option.functionOrSame(settings.kind);
        }
        if (option.has("role")) {
            settings.role = option.text();
        }
        if (option.has("itemRole")) {
            settings.itemRole = option.text();
        }
        if (option.has("release")) {
            settings.release = option.function();
        }
    }

    /** The default renderer. */
    public static UserFunction asText() {
        return UserFunction.of(textRenderer());
    }

    @JSBody(script = "return function (element, item) { element.textContent = String(item); };")
    private static native JSObject textRenderer();
}
