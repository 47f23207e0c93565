package dev.tealist.plugin.selection;

import dev.tealist.browser.Js;
import dev.tealist.interop.OptionReader;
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
        settings.text = option.listener("text", null, text -> text::textOf);
        settings.disabled = option.listener("disabled", null, disabled -> disabled::refuses);
        settings.onChange = option.listener("onChange", null, onChange -> () -> onChange.call(handle));
        settings.onActivate = option.listener(
                "onActivate", null, onActivate -> (item, index) -> onActivate.call(item.value, Js.of(index)));
        option.warnOfUnknown();
        return settings;
    }
}
