package dev.tealist.widget.headless;

import dev.tealist.browser.Js;
import dev.tealist.engine.SizeIndex;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ViewSettings;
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
        settings.key = option.listener("key", null, key -> index -> key.apply(new Value(Js.of(index))));
        settings.initialViewport = option.named("initialViewport").size(settings.initialViewport);
        if (option.isSet("initial")) {
            settings.initial = ScrollOptionsReader.readInitial(option);
        }
        settings.horizontal = option.named("horizontal").flag(false);

        UserFunction onChange = option.requiredFunction("onChange");
        settings.onChange = () -> onChange.call(handle);
        readChangeable(option, settings);
        return settings;
    }

    /** The options that {@code setOptions} takes. Those that are not given keep their values. */
    public static void readChangeable(OptionReader option, HeadlessSettings settings) {
        boolean hadFixedSizes = settings.hasFixedSizes;
        settings.hasFixedSizes = option.has("itemSize") ? !option.isNil() : hadFixedSizes;
        boolean hasEstimate = option.has("estimateSize");
        if (settings.hasFixedSizes ? option.has("itemSize") : hasEstimate || hadFixedSizes) {
            UserFunction estimate = option.functionUnlessValue();
            settings.estimateSizeAt = estimate == null ? null : index -> estimate.sizeOf(index, 0);
            settings.estimateSize = estimate == null ? option.size(SizeIndex.DEFAULT_SIZE) : SizeIndex.DEFAULT_SIZE;
        }
        settings.overscan = option.has("overscan") ? option.size(ViewSettings.DEFAULT_OVERSCAN) : settings.overscan;
        settings.gap = option.has("gap") ? option.size(0) : settings.gap;
        if (option.has("scrollPadding")) {
            settings.setScrollPadding(option.sizeOfPair(0, 0), option.sizeOfPair(1, 0));
        }
        settings.keepMounted = option.has("keepMounted") ? option.integers() : settings.keepMounted;
        settings.keepFocused = option.has("keepFocused") ? option.flag(true) : settings.keepFocused;
        settings.onRangeChange = option.has("onRangeChange") ? option.function() : settings.onRangeChange;
        option.warnOfUnknown();
    }
}
