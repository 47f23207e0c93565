package dev.tealist.plugin.find;

import dev.tealist.browser.Checks;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.ViewParts;

/** Converts the options of {@code addFind}. */
public final class FindOptionsReader {
    private FindOptionsReader() {}

    public static FindPlugin<Value> add(ViewParts<Value> view, OptionReader option) {
        UserFunction text = option.requiredFunction("text");
        int limit = Checks.positive("limit", option.named("limit").count(FindPlugin.DEFAULT_LIMIT));
        option.warnOfUnknown();
        return new FindPlugin<>(view, text::textOf, limit);
    }
}
