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
        settings.create = option.has("create") ? option.functionOrSame(settings.create) : settings.create;
        settings.kind = option.has("kind") ? option.functionOrSame(settings.kind) : settings.kind;
        settings.role = option.has("role") ? option.text() : settings.role;
        settings.itemRole = option.has("itemRole") ? option.text() : settings.itemRole;
        settings.release = option.has("release") ? option.function() : settings.release;
    }

    /** The default renderer. */
    public static UserFunction asText() {
        return UserFunction.of(textRenderer());
    }

    @JSBody(script = "return function (element, item) { element.textContent = String(item); };")
    private static native JSObject textRenderer();
}
