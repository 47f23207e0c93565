package dev.tealist.plugin.selection;

import dev.tealist.browser.Js;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import org.teavm.jso.JSObject;

/** Converts the options of {@code addSelection}. */
public final class SelectionOptionsReader {
    private SelectionOptionsReader() {}

    /** {@code handle} is what {@code onChange} is called with. */
    public static SelectionSettings<Value> read(OptionReader option, JSObject handle) {
        SelectionSettings<Value> settings = new SelectionSettings<>();
        settings.checkboxes = option.named("checkboxes").flag(false);
        settings.multiple = option.named("multiple").flag(settings.checkboxes);
        if (option.isSet("selectAllLabel")) {
            settings.selectAllLabel = option.requiredText("selectAllLabel");
        }
        settings.refusalText = option.named("refusalText").text();
        settings.byCell = option.isSet("navigation") && option.choice("row, cell") == 1;
        settings.field = option.named("input").element();
        UserFunction text = option.named("text").function();
        settings.text = text == null ? null : text::textOf;
        UserFunction disabled = option.named("disabled").function();
        settings.disabled = disabled == null ? null : disabled::refuses;
        UserFunction onChange = option.named("onChange").function();
        settings.onChange = onChange == null ? null : () -> onChange.call(handle);
        UserFunction onActivate = option.named("onActivate").function();
        settings.onActivate = onActivate == null ? null : (item, index) -> onActivate.call(item.value, Js.of(index));
        option.warnOfUnknown();
        return settings;
    }
}
