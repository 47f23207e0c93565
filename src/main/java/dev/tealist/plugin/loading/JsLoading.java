package dev.tealist.plugin.loading;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.PagedItems;
import dev.tealist.interop.JsLoader;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Promised;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.LoadTarget;
import org.teavm.jso.JSObject;

/** The {@code loading} plugin of {@code tealist/core}. */
public final class JsLoading extends JsPlugin {
    public static final String NAME = "loading";
    public static final String OPTIONS =
            "source, loadAfter, loadBefore, loadMargin, autoLoad, onLoadStatus, onEdgeReached, hasMore, keepRows, error";

    /** Those that a table does not have. */
    public static final String ROW_OPTIONS = "placeholder, placeholderSpeed";

    public JsLoading() {
        super(NAME);
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> view) {
        LoadSettings<Value> settings = LoadSettings.edit(view);
        if (option.isSet("source")) {
            option.expect(!view.hasItems(), "left out when there are items or a count");
            view.setItems(readSource(option.value()));
        }
        settings.loadAfter = option.listener("loadAfter", settings.loadAfter, JsLoader::new);
        settings.loadBefore = option.listener("loadBefore", settings.loadBefore, JsLoader::new);
        settings.margin = option.has("loadMargin") ? option.size(Double.NaN) : settings.margin;
        settings.autoLoad = option.has("autoLoad") ? option.flag(true) : settings.autoLoad;
        settings.onStatus = option.listener(
                "onLoadStatus",
                settings.onStatus,
                listener -> (target, status, error) -> listener.call(
                        JsLoader.statusEvent("edge", Text.nameOf(target, "start, end, page"), status, error)));
        settings.onEdgeReached = option.listener(
                "onEdgeReached",
                settings.onEdgeReached,
                listener -> edge -> listener.call(Text.nameOf(edge, "start, end")));
        readOwnLoadingAndNotices(option, settings);
        settings.placeholder = option.listener(
                "placeholder", settings.placeholder, fill -> (element, index) -> fill.call(element, Js.of(index)));
        settings.placeholderSpeed =
                option.has("placeholderSpeed") ? option.size(Double.NaN) : settings.placeholderSpeed;
    }

    private static void readOwnLoadingAndNotices(OptionReader option, LoadSettings<Value> settings) {
        if (option.has("hasMore")) {
            OptionReader edges = new OptionReader("hasMore", option.value());
            settings.setHasMore(
                    edges.named("start").flag(false), edges.named("end").flag(false));
            edges.warnOfUnknown();
        }
        settings.keepsRows = option.has("keepRows") ? option.flag(false) : settings.keepsRows;
        if (option.has("error")) {
            settings.setError(option.elementUnlessText(), option.is("string") ? option.text() : null);
        }
    }

    /** The methods are {@code setSource(source)}, {@code reload()} and {@code load(edge)}. */
    @Override
    public JSObject call(ViewParts<Value> view, String method, JSObject argument, JSObject unused) {
        if (Js.sameText(method, "setSource")) {
            Loading.of(view).setSource(readSource(argument));
            return Js.undefined();
        }
        Promised done = new Promised();
        if (Js.sameText(method, "reload")) {
            Loading.of(view).reload(done.resolver());
            return done.promise();
        }
        boolean start = Js.isText(argument, "start");
        boolean end = Js.isText(argument, "end");
        Faults.expectType(start || end || Js.isText(argument, "page"), "edge", "one of start, end, page", argument);
        Loading.of(view).load(start ? LoadTarget.START : end ? LoadTarget.END : LoadTarget.PAGE, done.resolver());
        return done.promise();
    }

    /** A source may be any object, with fields of its own, so there is no warning for unknown ones. */
    private static PagedItems<Value> readSource(JSObject source) {
        OptionReader option = new OptionReader("source", source);
        Faults.expectType(option.named("load").is("function"), "source.load", "a function", option.value());
        JsLoader loader = new JsLoader(new UserFunction(option.value(), source));
        int pageSize = Checks.positive("pageSize", option.named("pageSize").count(PagedItems.DEFAULT_PAGE_SIZE));
        PagedItems<Value> pages =
                new PagedItems<>(loader, pageSize, option.named("cachedPages").count(PagedItems.DEFAULT_CACHED_PAGES));
        pages.setScope(option.named("scope").text());
        pages.setKeepsRows(option.named("keepRows").flag(false));
        return pages;
    }
}
