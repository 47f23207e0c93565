package dev.tealist.widget.headless;

import dev.tealist.browser.Js;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createVirtualizer}. */
public final class HeadlessOptionsReader {
    private HeadlessOptionsReader() {}

    /** {@code handle} is what {@code onChange} is called with. */
    public static HeadlessSettings read(OptionReader option, JSObject handle) {
        HeadlessSettings settings = new HeadlessSettings();
        settings.scroller = option.named("scroller").scroller("an element, a window or null");
        option.require("count", "number");
        settings.count = option.count(0);
        UserFunction key = option.named("key").function();
        settings.key = key == null ? null : index -> key.apply(new Value(Js.of(index)));
        settings.initialViewport = option.named("initialViewport").size(settings.initialViewport);
        if (option.named("estimateSize").is("function")) {
            UserFunction estimate = option.requiredFunction("estimateSize");
            settings.estimateSizeAt = index -> estimate.sizeOf(index, 0);
        } else {
            settings.estimateSize = option.size(settings.estimateSize);
        }
        settings.overscan = option.named("overscan").size(settings.overscan);
        settings.gap = option.named("gap").size(0);
        settings.horizontal = option.named("horizontal").flag(false);
        settings.keepMounted = option.named("keepMounted").counts();
        UserFunction onChange = option.requiredFunction("onChange");
        settings.onChange = () -> onChange.call(handle);
        option.warnOfUnknown();
        return settings;
    }
}
