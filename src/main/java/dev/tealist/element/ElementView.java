package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.Request;
import dev.tealist.engine.Destination;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import dev.tealist.plugin.loading.LoadSettings;
import dev.tealist.plugin.loading.Loading;
import dev.tealist.plugin.state.StatePlugin;
import dev.tealist.plugin.state.StateSettings;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Scrolling;
import dev.tealist.spi.ServerRenderedRows;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import dev.tealist.types.LoadTarget;
import dev.tealist.types.Sort;
import dev.tealist.view.ViewHandle;
import dev.tealist.widget.table.TableLayout;
import dev.tealist.widget.table.TableSettings;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What {@code <tea-list>} and {@code <tea-table>} do while they are in the page: load rows for the current sort and filters, and remember the place. */
public final class ElementView {
    private final HTMLElement host;
    private final boolean isTable;
    private final FilterForm form;
    private final Visit visit;
    private final FailureNotice notice;
    private final ViewHandle<Value> handle;
    private final Data<Value> data;
    private final Editor<Value> editor;
    private final Scrolling scrolling;
    private final Passes passes;
    private final Loading<Value> loading;
    private final ChangedRows changed;
    private final ElementRows rowOwner;
    private final Cleanup cleanup = new Cleanup();

    /** Aborts the request for an endpoint's first rows. */
    private final Cleanup opening = new Cleanup();

    /** The server's first rows, until the first answer has come. They stand for the rows from {@link #firstIndex} on. */
    private NativeArray serverRows;

    private int firstIndex;

    /** The row whose page is asked for first. */
    private int firstWanted;

    private @Nullable EndpointRows shown;

    /** Null unless its first rows are on their way, or have failed. */
    private @Nullable Endpoint next;

    private boolean openingFailed;
    private String filters = "";
    private boolean reloadsAfterDeletion;

    /** {@code open} makes the view. */
    public ElementView(HTMLElement host, boolean isTable, Function<ViewSettings<Value>, ViewHandle<Value>> open) {
        this.host = host;
        this.isTable = isTable;
        form = new FilterForm(host);
        visit = new Visit(host);
        ServerMarkup markup = new ServerMarkup(host, isTable);
        JSObject saved = host.hasAttribute("src") ? visit.read(markup.wasStarted()) : null;
        ViewSettings<Value> settings = ElementOptions.read(host, markup, isTable);
        if (settings instanceof TableSettings<Value> table) {
            table.onSort = sort -> startOver();
        }
        // Discard the server's rows when restoring: the saved sort, filters or position may differ.
        serverRows = saved == null ? markup.rows() : NativeArray.create();
        firstIndex = saved == null ? markup.firstIndex() : 0;
        firstWanted = saved == null ? firstIndex : Math.max(0, (int) Js.number(saved, "row"));
        Destination place = firstIndex == 0 ? ServerRenderedRows.placeOfUser(serverRows, host, settings) : null;
        if (place != null) {
            settings.setInitial(place);
        }
        settings.setItems(JsItems.copyOf("rows", serverRows));
        HTMLElement focused = Dom.focusedNear(host);
        markup.putAway();
        handle = open.apply(settings);
        ViewParts<Value> view = handle.parts();
        data = view.data();
        editor = view.editor();
        scrolling = view.scrolling();
        passes = view.passes();
        loading = Loading.of(view);
        notice = new FailureNotice(host, markup.part("error"), this::retry);
        changed = new ChangedRows(host);
        rowOwner = new ElementRows(view, changed, this::rowDeleted);
        view.slots().rowOwner = rowOwner;
        view.plugins().add(new Plugin<>(view, Rank.ELEMENT) {
            @Override
            public void followEdit(Change change, @Nullable Items<Value> old) {
                // After a reload the server's rows count, unless it was only to close a gap.
                if (old != null && old.isRemote() && !change.replacesAll()) {
                    rowOwner.forgetChanges(reloadsAfterDeletion);
                    reloadsAfterDeletion = false;
                }
            }

            @Override
            public void afterPass(Update update) {
                notice.show(openingFailed || (shown != null && next == null && shown.hasFailed(data.items())));
                if (!scrolling.isScrolling()) {
                    save();
                }
            }

            @Override
            public void destroy() {
                opening.run();
                cleanup.run();
                notice.show(false);
            }
        });
        HTMLElement wrapper = markup.wrapper();
        if (wrapper != null) {
            Html.offerAttributes(wrapper, view.elements().widget());
        }
        if (saved != null) {
            form.write(Js.toText(Js.get(saved, "filters")));
            StateSettings.restore(view, saved);
        }
        if (focused != null && !Dom.isConnected(focused)) {
            passes.flush();
            Dom.focusInPlace(focused);
        }
        listen();
        startOver();
    }

    /** An attribute has changed. */
    public void update() {
        if (!Js.sameText(data.settings().label, host.getAttribute("label"))) {
            ViewSettings<Value> settings = handle.copySettings();
            settings.label = host.getAttribute("label");
            handle.setSettings(settings);
        }
        startOver();
    }

    private void listen() {
        form.listen(cleanup, this::startOver);
        // The user may leave while the rows are still moving.
        cleanup.listen(host.getOwnerDocument(), "click", event -> save());
        cleanup.listen(Dom.windowOf(host), "pagehide", event -> save());
        // The browser is about to point at the field, which it can do only in the page.
        cleanup.listen(host, "invalid", event -> {
            JSObject key = changed.keyOfHidden(Events.target(event));
            if (key != null) {
                handle.scrollToFound(handle.indexOfKey(new Value(key)), ScrollRequest.nearest());
                passes.flush();
            }
        });
    }

    private void save() {
        if (shown != null && passes.isDisplayed() && Dom.isConnected(host)) {
            visit.write(StatePlugin.of(handle.parts()).save(), filters);
        }
    }

    /** Asks for the first rows, if the sort, the filters or the attributes are others. The old rows show meanwhile. */
    private void startOver() {
        if (passes.isDestroyed() || !host.hasAttribute("src")) {
            return;
        }
        filters = form.read();
        Endpoint wanted = new Endpoint(
                host, isTable, isTable ? ((TableLayout<Value>) handle.layout()).sort() : new Sort[0], filters);
        Endpoint current = next != null ? next : shown == null ? null : shown.endpoint();
        if (current == null || !wanted.isSameAs(current)) {
            firstWanted = current == null ? firstWanted : 0;
            ask(wanted);
        }
    }

    private void ask(Endpoint endpoint) {
        opening.run();
        next = endpoint;
        setOpening(true, false);
        int page = firstWanted / endpoint.pageSize();
        opening.add(endpoint.fetch(
                page * endpoint.pageSize(),
                endpoint.pageSize(),
                page,
                answer -> {
                    if (answer.total() < 0 && page > 0) {
                        // A feed can only be read from its start.
                        firstWanted = 0;
                        ask(endpoint);
                    } else {
                        show(endpoint, answer);
                    }
                },
                error -> {
                    setOpening(false, true);
                    notice.announce(error);
                }));
    }

    private void setOpening(boolean busy, boolean failed) {
        openingFailed = failed;
        loading.holdBusy(busy);
        passes.request();
    }

    private void show(Endpoint endpoint, Answer answer) {
        EndpointRows old = shown;
        EndpointRows fresh = new EndpointRows(endpoint, answer, notice::announce);
        next = null;
        shown = fresh;
        boolean isFirst = old == null && takeServerRenderedRows(answer);
        if (!isFirst) {
            rowOwner.forgetChanges(old != null && old.endpoint().hasRowsOf(endpoint));
        }
        setLoader(null);
        editor.replaceAll(fresh.open(answer));
        setLoader(fresh.isFeed() && data.count() > 0 ? fresh::loadMore : null);
        if (old != null) {
            scrolling.scrollTo(Destination.start(), new ScrollRequest());
        } else if (firstIndex > 0) {
            scrolling.setDestination(Destination.row(firstIndex, Align.START, 0));
        }
        setOpening(false, false);
    }

    /** The server-rendered elements go on standing for their rows, with whatever the user has done in them. False if the answer has other rows. */
    private boolean takeServerRenderedRows(Answer answer) {
        boolean allSame = true;
        for (int i = 0; i < serverRows.getLength(); i++) {
            int place = firstIndex + i - answer.start();
            HTMLElement own = Dom.asElement(serverRows.get(i));
            HTMLElement fresh = place >= 0 && place < answer.rows().getLength()
                    ? Dom.asElement(answer.rows().get(place))
                    : null;
            boolean same = fresh != null
                    && (Answer.isOwnKey(Answer.keyOf(own))
                            ? Js.same(Answer.keyOf(own), Answer.keyOf(fresh))
                            : Js.sameText(Text.trim(own.getTextContent()), Text.trim(fresh.getTextContent())));
            if (same) {
                answer.rows().set(place, own);
            }
            allSame &= same || fresh == null;
        }
        serverRows = NativeArray.create();
        return allSame;
    }

    private void setLoader(Request.@Nullable Loader<Value> loader) {
        ViewSettings<Value> settings = handle.copySettings();
        LoadSettings<Value> load = LoadSettings.edit(settings);
        load.loadAfter = loader;
        load.setHasMore(false, false);
        handle.setSettings(settings);
    }

    private void retry() {
        if (next != null) {
            ask(next);
        } else if (shown != null) {
            loading.load(shown.isFeed() ? LoadTarget.END : LoadTarget.PAGE, () -> {});
        }
    }

    private void rowDeleted(int index) {
        Value item = passes.isDestroyed() ? null : handle.itemAt(index);
        if (item == null) {
            return;
        }
        if (data.items().isEditable()) {
            handle.splice(index, 1, JsItems.empty());
            if (shown != null) {
                shown.rowDeleted();
            }
        } else if (Answer.isOwnKey(Answer.keyOf(item.value))) {
            reloadsAfterDeletion = true;
            loading.reload(() -> {});
        }
    }
}
