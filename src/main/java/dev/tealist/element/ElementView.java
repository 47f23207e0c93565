package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.browser.SearchParams;
import dev.tealist.browser.Text;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.interop.Fields;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.SavedColumns;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.plugin.state.StatePlugin;
import dev.tealist.plugin.state.StateSettings;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ServerRenderedRows;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import dev.tealist.types.Sort;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import dev.tealist.view.ViewHandle;
import dev.tealist.widget.table.ServerColumns;
import dev.tealist.widget.table.ServerTableLayout;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What {@code <tea-list>} and {@code <tea-table>} do while they are in the page: load rows for the current sort and filters, and remember the visit. */
public final class ElementView {
    private final HTMLElement host;
    private final ServerMarkup markup;
    private final FilterForm form;
    private final Visit visit;
    private final FailureNotice notice;
    private final ViewHandle<Value> handle;
    private final @Nullable ServerColumns<Value> columns;
    private final SelectAll selectAll;
    private final ElementRows owner;
    private final RowLoader loader;
    private final EntryWatcher entries;
    private final Cleanup lifetime;

    /** The sort and the filters as the page came. */
    private final SearchParams defaults;

    /** Where to go once the first answer has come. */
    private @Nullable Destination firstPlace;

    @FunctionalInterface
    public interface Opener {
        ViewHandle<Value> open(ViewSettings<Value> settings, Function<LayoutParts<Value>, Layout<Value>> layoutOf);
    }

    /** {@code restart} is for when a script has replaced the element's content. */
    public ElementView(HTMLElement host, boolean isTable, Opener opener, Runnable restart) {
        this.host = host;
        HTMLElement focused = Dom.focusedNear(host);
        markup = new ServerMarkup(host, isTable);
        form = new FilterForm(host, markup.window());
        visit = new Visit(host);
        JSObject saved = host.hasAttribute("src") ? visit.read(markup.wasStarted()) : null;
        ViewSettings<Value> settings = markup.settings();
        int firstIndex = takeFirstRows(settings, saved != null);
        handle = opener.open(settings, parts -> markup.layout(parts, this::startOver));
        ViewParts<Value> view = handle.parts();
        lifetime = view.passes().lifetime();
        columns = handle.layout() instanceof ServerTableLayout<Value> table ? table.columns() : null;
        selectAll = new SelectAll(host, this::forEachRow);
        owner = new ElementRows(view, selectAll);
        view.slots().rowOwner = owner;
        notice = new FailureNotice(host, markup.part("error"), this::retry);
        loader = new RowLoader(handle, owner, notice, this::opened);
        entries = new EntryWatcher(view, owner, selectAll, this::save);
        view.plugins().add(new Hooks(view, new Swaps(view, owner, loader)));
        defaults = currentValues();
        if (saved != null) {
            restore(saved);
        } else if (host.hasAttribute("sync-url")) {
            readAddress();
        }
        if (focused != null && Dom.contains(host, focused)) {
            Dom.focusInPlace(focused);
        }
        listen(restart);
        if (saved == null) {
            load(firstIndex, 0, 0);
        } else {
            load(Math.max(0, (int) Js.number(saved, "row")), (int) Js.number(saved, "pagesBefore"), (int)
                    Js.number(saved, "pagesAfter"));
        }
    }

    /** An attribute has changed. */
    public void update() {
        ViewSettings<Value> settings = handle.copySettings();
        markup.readLiveAttributes(settings);
        handle.setSettings(settings);
        startOver();
    }

    public void reload(Runnable done) {
        loader.reload(done);
    }

    public Sort[] sort() {
        return columns == null ? new Sort[0] : columns.sort();
    }

    /** Returns the index of the first. They are discarded when restoring: the saved sort, filters or position may differ. */
    private int takeFirstRows(ViewSettings<Value> settings, boolean discards) {
        Elements.childrenOf(markup.window())
                .filter(row -> discards || Events.matches(row, "[data-parked],[data-placeholder]"))
                .forEach(Dom::remove);
        Elements first = Elements.childrenOf(markup.window());
        first.forEach(row -> {
            ServerRow.of(row).isFromPage = true;
            Entries.fieldsIn(row).filter(FormFields::differsFromDefault).forEach(Entries::mark);
            Entries.prepare(row, row);
        });
        settings.setItems(JsItems.copyOf("rows", first));
        int firstIndex =
                first.getLength() == 0 ? 0 : Math.max(0, (int) Dom.numberAttribute(first.get(0), "data-index"));
        boolean opensAtEnd = !discards && Events.matches(host, "[initial=end]");
        firstPlace =
                opensAtEnd ? Destination.end(0) : firstIndex > 0 ? Destination.row(firstIndex, Align.START, 0) : null;
        Destination place = opensAtEnd
                ? firstPlace
                : firstIndex == 0 ? ServerRenderedRows.placeOfUser(NativeArray.from(first), host, settings) : null;
        if (place != null) {
            settings.setInitial(place);
        }
        return firstIndex;
    }

    private void restore(JSObject saved) {
        form.write(SearchParams.parse(Js.toText(Js.get(saved, "filters"))));
        StateSettings.restore(handle.parts(), saved);
        if (Js.isArray(Js.get(saved, "entries"))) {
            entries.restore((NativeArray) Js.get(saved, "entries"));
        }
        if (Js.isArray(Js.get(saved, "except"))) {
            selectAll.set((NativeArray) Js.get(saved, "except"));
        }
    }

    private void save() {
        Endpoint shown = loader.shown();
        if (shown != null
                && handle.parts().passes().isDisplayed()
                && Dom.isConnected(host)
                && Dom.contains(host, markup.window())) {
            JSObject state = StatePlugin.of(handle.parts()).save();
            Js.set(state, "filters", shown.filters());
            Js.set(state, "entries", entries.save());
            Js.set(state, "except", selectAll.exceptions());
            Js.set(state, "pagesBefore", loader.pages(false));
            Js.set(state, "pagesAfter", loader.pages(true));
            visit.write(state);
        }
    }

    private void readAddress() {
        SearchParams values = Address.read(currentValues(), syncedNames());
        form.write(values);
        if (columns != null) {
            columns.setSort(SavedColumns.parseSort(values.getAll("sort"), columns::sortsBy));
        }
    }

    private NativeArray syncedNames() {
        NativeArray names = form.namesIn(null);
        if (columns != null && columns.sortsBy(null)) {
            names.push(Js.of("sort"));
        }
        return names;
    }

    private SearchParams currentValues() {
        return SearchParams.parse(Text.join(Text.join(form.read(), "&"), sortQuery()));
    }

    private String sortQuery() {
        SearchParams query = SearchParams.parse("");
        for (Sort by : sort()) {
            query.append("sort", Text.join(by.field(), by.descending() ? ",desc" : ",asc"));
        }
        return query.toQuery();
    }

    private void listen(Runnable restart) {
        form.listen(lifetime, this::startOver);
        lifetime.listen(host, "tea-error", event -> visit.expectReturn());
        selectAll.listen(lifetime, form, this::loadedFilters, owner::recheck);
        // The user may leave while the rows are still moving.
        lifetime.listen(host.getOwnerDocument(), "click", event -> save());
        lifetime.listen(Dom.windowOf(host), "pagehide", event -> save());
        lifetime.listen(Dom.rootOf(host), "submit", event -> {
            if (Events.matches(Events.target(event), "[method=post i],[hx-post]")) {
                visit.expectReturn();
            }
            save();
        });
        lifetime.handle(host, "turbo:before-morph-element", event -> {
            if (Events.target(event) == host && !Js.isNil(Js.get(Js.get(event, "detail"), "newElement"))) {
                Events.cancel(event);
                morph(Dom.asElement(Js.get(Js.get(event, "detail"), "newElement")));
            }
        });
        Observer content = Observer.ofMutations(Js.function(records -> {
            if (host.querySelector("[" + ViewElements.ROOT_MARK + "]") == null
                    || !Dom.contains(host, markup.window())) {
                host.setAttribute(ServerMarkup.STARTED, "");
                restart.run();
            }
        }));
        content.observeChanges(host, false);
        lifetime.add(() -> content.disconnect());
    }

    /** A morph of the page would put the server's first rows in place of the view. It brings a new caption and foot, and a reload. */
    private void morph(HTMLElement fresh) {
        Elements.in(fresh, ":scope>table>:is(caption,tfoot)")
                .forEach(part -> Elements.childrenOf(markup.wrapper())
                        .filter(old -> Js.same(Js.get(old, "localName"), Js.get(part, "localName")))
                        .forEach(old -> Html.copyContent(part, old)));

        lifetime.startTimer(
                () -> {
                    form.write(SearchParams.parse(loadedFilters()));
                    Dom.updateAttribute(host, "src", fresh.getAttribute("src"));
                    reload(() -> {});
                },
                0);
    }

    private String loadedFilters() {
        Endpoint shown = loader.shown();
        return shown == null ? form.read() : shown.filters();
    }

    private void forEachRow(Elements.Action action) {
        owner.forEach(row -> action.apply(row.node));
    }

    private void retry() {
        loader.retry();
    }

    private void startOver() {
        load(0, 0, 0);
    }

    /** Asks for the first rows, if the sort, the filters or the attributes are others. */
    private void load(int row, int pagesBefore, int pagesAfter) {
        if (handle.parts().passes().isDestroyed() || !host.hasAttribute("src")) {
            return;
        }
        Endpoint wanted = new Endpoint(host, columns != null, sortQuery(), form.read());
        String taken = Text.join(
                wanted.isInPages() ? "page|size" : "start|count",
                columns != null && columns.sortsBy(null) ? "|sort" : "");
        JSObject clash = nameAmong(SearchParams.parse(wanted.filters()).names(), taken);
        if (!Js.isNil(clash)) {
            JSObject failure = Js.object();
            Js.set(
                    failure,
                    "error",
                    Faults.typeError(
                            "a filter's name", Text.join("none of the element's own parameters, ", taken), clash));
            Js.set(failure, "status", 0);
            Js.set(failure, "url", Js.get(wanted.urlOf(0, wanted.pageSize()), "href"));
            loader.fail(failure, this::startOver);
        } else if (!loader.isAskingOrShowing(wanted)) {
            loader.open(wanted, row, pagesBefore, pagesAfter);
        }
    }

    /** An endpoint's first rows have come, in place of those of {@code old}. */
    private void opened(@Nullable Endpoint old) {
        Endpoint shown = loader.shown();
        if (old == null) {
            form.writeAgain();
        } else if (shown != null) {
            firstPlace = Events.matches(host, "[initial=end]") ? Destination.end(0) : Destination.start();
            if (!old.hasSourceOf(shown) || !Js.sameText(old.filters(), shown.filters())) {
                selectAll.clearIfOf(null);
            }
            if (host.hasAttribute("sync-url")) {
                Address.write(currentValues(), defaults, syncedNames());
            }
        }
        if (firstPlace != null) {
            handle.parts().scrolling().scrollTo(firstPlace);
        }
        JSObject detail = Js.object();
        Js.set(detail, "total", loader.knowsTotal() ? Js.of(loader.total()) : Js.undefined());
        Js.set(detail, "sort", Fields.writeSort(sort()));
        Js.set(detail, "filters", SearchParams.parse(loadedFilters()));
        showCounts();
        Events.fire(host, "tea-load", detail);
    }

    private void showCounts() {
        int ticked = selectAll.count(owner.inPage(), loader.total());
        Elements.in(Dom.rootOf(host), "output[for]")
                .filter(output -> isFor(output, host) && loader.shown() != null)
                .forEach(output -> {
                    boolean isOfTicks = Events.matches(output, "[data-part=selected]");
                    boolean isExact = loader.knowsTotal() || (isOfTicks && selectAll.exceptions() == null);
                    Dom.setText(output, Text.join(Text.of(isOfTicks ? ticked : loader.total()), isExact ? "" : "+"));
                });
    }

    @JSBody(
            params = {"output", "host"},
            script = "return output.htmlFor.contains(host.id);")
    private static native boolean isFor(HTMLElement output, HTMLElement host);

    @JSBody(
            params = {"names", "taken"},
            script = "return names.find(function (name) { return taken.split('|').includes(name); });")
    private static native JSObject nameAmong(NativeArray names, String taken);

    private final class Hooks extends Plugin<Value> {
        private final Swaps swaps;

        Hooks(ViewParts<Value> view, Swaps swaps) {
            super(view, Rank.ELEMENT);
            this.swaps = swaps;
        }

        @Override
        public void followEdit(Change change, @Nullable Items<Value> old) {
            owner.follow(change);
        }

        @Override
        public void beforeLayout(Update update) {
            swaps.catchUp();
        }

        @Override
        public void afterPass(Update update) {
            // A hidden view renders nothing, but its form needs the rows that are ticked.
            if (!passes.isDisplayed()) {
                owner.arrange();
            }
            notice.show(loader.hasFailed());
            if (!scrolling.isScrolling() || update.isFull()) {
                showCounts();
            }
            if (!scrolling.isScrolling()) {
                save();
            }
        }

        @Override
        public void destroy() {
            loader.abort();
            notice.show(false);
            if (Dom.contains(host, markup.window())) {
                Elements.childrenOf(markup.window()).forEach(Dom::remove);
                host.appendChild(markup.wrapper());
            }
        }
    }
}
