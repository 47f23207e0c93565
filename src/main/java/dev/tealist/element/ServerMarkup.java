package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.interop.Value;
import dev.tealist.page.ViewElements;
import dev.tealist.plugin.follow.FollowSettings;
import dev.tealist.plugin.loading.LoadSettings;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Follow;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import dev.tealist.widget.list.ListLayout;
import dev.tealist.widget.table.ServerTableLayout;
import dev.tealist.widget.table.SortSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What a server has put into an element: templates, and a table or another wrapper with the first rows. */
final class ServerMarkup {
    /** It is on what an element adds to the server's markup, and is of no use in a copy of the page, as htmx and Turbo keep for Back. */
    static final String TRANSIENT = "data-tealist-transient";

    static final String STARTED = "data-tealist-started";

    private final HTMLElement host;
    private final boolean isTable;
    private final boolean wasStarted;
    private final HTMLElement wrapper;
    private final HTMLElement window;

    ServerMarkup(HTMLElement host, boolean isTable) {
        this.host = host;
        this.isTable = isTable;
        wasStarted = host.hasAttribute(STARTED);
        host.setAttribute(STARTED, "");
        Elements.in(host, ":scope>[" + ViewElements.ROOT_MARK + "]").forEach(copy -> {
            Elements.in(copy, ":scope>*>[data-tealist]").forEach(own -> host.appendChild(own));
            Dom.remove(copy);
        });
        Elements.in(host, "[" + TRANSIENT + "]").forEach(Dom::remove);
        wrapper = isTable ? host.querySelector(":scope>table") : findWrapper();
        Faults.expectType(
                !isTable || (wrapper != null && wrapper.querySelector(":scope>thead>tr") != null),
                "the content of tea-table",
                "a table with a thead",
                Js.of("missing"));
        host.removeAttribute("aria-busy");
        wrapper.removeAttribute("aria-busy");
        if (isTable && wrapper.querySelector(":scope>tbody") == null) {
            Dom.insertBefore(
                    wrapper, host.getOwnerDocument().createElement("tbody"), wrapper.querySelector(":scope>tfoot"));
        }
        window = isTable ? wrapper.querySelector(":scope>tbody") : wrapper;
        Elements.in(wrapper, isTable ? ":scope>tbody~tbody>tr" : ":scope>script")
                .forEach(row -> Dom.insertBefore(isTable ? window : host, row, null));
    }

    /** Whether it has had a view before, or is a copy of an element that had one. */
    boolean wasStarted() {
        return wasStarted;
    }

    HTMLElement wrapper() {
        return wrapper;
    }

    /** The element that holds the rows. */
    HTMLElement window() {
        return window;
    }

    /** The settings that the attributes and the templates stand for. */
    ViewSettings<Value> settings() {
        ViewSettings<Value> settings =
                isTable ? new SortSettings<>(Value::unbox) : new ViewSettings<>((row, item, index) -> {}, Value::unbox);
        settings.render = (row, item, index) -> {
            Html.activate(row);
            Entries.noteInitial(row);
        };
        settings.key = item -> new Value(ServerRow.of(item.value).key);
        settings.scroller = Events.matches(host, "[scroller=window]") ? Dom.windowOf(host) : null;
        settings.gap = isTable ? 0 : Dom.length(Dom.computedStyle(wrapper), "rowGap");
        // A transform would trap what a row has fixed to the viewport, such as a modal.
        settings.positionByOffset = true;
        JSObject empty = part("empty");
        if (empty != null) {
            HTMLElement notice = host.getOwnerDocument().createElement("div");
            notice.setAttribute("data-part", "empty");
            Html.copyContent(empty, notice);
            settings.setEmpty(notice, null);
        }
        LoadSettings<Value> loading = LoadSettings.edit(settings);
        // Until the first answer, the rows are neither all nor none.
        loading.setHasMore(false, host.hasAttribute("src"));
        // The element tells of failures itself.
        loading.onStatus = (target, status, error) -> {};
        JSObject placeholder = part("placeholder");
        loading.placeholder = placeholder == null ? null : (element, index) -> Html.copyContent(placeholder, element);
        readLiveAttributes(settings);
        return settings;
    }

    void readLiveAttributes(ViewSettings<Value> settings) {
        settings.label = host.getAttribute("label");
        FollowSettings.edit(settings).setFollow(host.hasAttribute("follow") ? Follow.INSTANT : Follow.NO);
    }

    Layout<Value> layout(LayoutParts<Value> parts, Runnable onSort) {
        return isTable
                ? new ServerTableLayout<>(parts, wrapper, onSort)
                : new ListLayout<>(parts) {
                    @Override
                    public void build() {
                        super.build();
                        wrapper.getStyle()
                                .setCssText(Text.join(
                                        wrapper.getStyle().getCssText(),
                                        elements.window().getStyle().getCssText()));
                        Dom.style(wrapper, "marginTop", "0");
                        wrapper.setAttribute("data-tealist", "list");
                        elements.adoptWindow(wrapper, wrapper, "list", "listitem");
                    }
                };
    }

    /** What the template for this part holds. One that is written as a table's row gives its first cell. */
    @Nullable
    JSObject part(String name) {
        HTMLElement template = host.querySelector(
                Text.format(":scope>template:is([data-part=$0],[slot=$0])", NativeArray.of(Js.of(name))));
        HTMLElement content = template == null ? null : Dom.asElement(Js.get(template, "content"));
        HTMLElement first = content == null ? null : Dom.related(content, "firstElementChild");
        return first != null && Events.matches(first, "tr") ? Dom.related(first, "firstElementChild") : content;
    }

    /** Rows that are the element's own children are given one. */
    private HTMLElement findWrapper() {
        HTMLElement first = host.querySelector(":scope>*>[data-index]");
        HTMLElement found = first != null
                ? Dom.related(first, "parentElement")
                : host.querySelector(":scope>:is(ul,ol,[data-tealist],div[id]:empty):not([data-index])");
        HTMLElement own = found != null
                ? found
                : Dom.asElement(host.appendChild(host.getOwnerDocument().createElement("div")));
        Elements.in(host, ":scope>[data-index]").forEach(row -> Dom.insertBefore(own, row, null));
        return own;
    }
}
