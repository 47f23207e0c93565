package dev.tealist.js;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.data.PagedItems;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Converts the options for loading. */
final class LoadOptionsReader {
    private LoadOptionsReader() {}

    static void read(OptionReader option, ViewSettings<Value> settings) {
        if (option.isSet("source")) {
            option.expect(settings.items == null, "left out when there are items or a count");
            settings.items = readSource(option.value);
        }
        if (option.has("loadAfter")) {
            settings.loadAfter = loader(option.function());
        }
        if (option.has("loadBefore")) {
            settings.loadBefore = loader(option.function());
        }
        if (option.has("loadMargin")) {
            settings.loadMargin = option.size(Double.NaN);
        }
        if (option.has("autoLoad")) {
            settings.autoLoad = option.flag(true);
        }
        if (option.has("onLoadStatus")) {
            settings.onLoadStatus = option.function();
        }
        if (option.has("onEdgeReached")) {
            settings.onEdgeReached = option.function();
        }
    }

    /** A source may be any object, with fields of its own, so none of them is warned of. */
    static PagedItems<Value> readSource(JSObject source) {
        OptionReader option = new OptionReader("source", source);
        option.has("load");
        Faults.expectType(option.is("function"), "source.load", "a function", option.value);
        JsLoader loader = new JsLoader(new UserFunction(option.value, source));
        option.has("pageSize");
        int pageSize = Checks.positive("pageSize", option.count(PagedItems.DEFAULT_PAGE_SIZE));
        option.has("cachedPages");
        return new PagedItems<>(loader, pageSize, option.count(PagedItems.DEFAULT_CACHED_PAGES));
    }

    private static @Nullable JsLoader loader(@Nullable UserFunction function) {
        return function == null ? null : new JsLoader(function);
    }
}
