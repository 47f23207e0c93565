package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Lets the browser's own Find reach rows that are not in the page, by way of {@link HiddenText}. */
public final class FindPlugin<T> extends Plugin<T> {
    public static final int DEFAULT_LIMIT = 200_000;
    /** Half of what a slice may take, which leaves room for a slow block or a collection of garbage. */
    private static final double SLICE_MS = 4;

    private final Function<T, String> text;
    private final int limit;
    private final Cleanup slice = new Cleanup();
    private final FragmentLinks<T> links;
    private final FindMatch<T> match;
    private final SelectionGuard guard;
    private HiddenText hiddenText;
    /** The first row that is covered. */
    private int first;
    /** A change may be behind a sweep that is under way, so another must follow it. */
    private int pendingSweeps;

    /** The rows that were in the page when their copies were last left out of the search. */
    private IndexRange leftOut = new IndexRange(0, -1);

    private boolean sweeping;
    private boolean wasDisplayed;
    private boolean closed;

    public FindPlugin(ViewParts<T> view, Function<T, String> text, int limit) {
        super(view, Rank.FIND);
        plugins.expectNone(Rank.FIND, "Find");
        this.text = text;
        this.limit = limit;
        hiddenText = new HiddenText(elements, this::textAt);
        match = new FindMatch<>(view);
        guard = new SelectionGuard(elements.spacer(), () -> hiddenText);
        links = new FragmentLinks<>(view, match, () -> hiddenText, phrase -> findRow(row -> phrase.isIn(textAt(row))));
        if (!Js.is(Js.get(elements.host(), "onbeforematch"), "undefined")) {
            cleanup.listen(elements.spacer(), "beforematch", event -> matched(Events.target(event)));
            plugins.add(this);
            elements.links().add(cleanup, undo -> {
                JSObject document = elements.host().getOwnerDocument();
                undo.listen(document, "selectionchange", event -> match.selectionChanged());
                undo.listen(document, "keydown", this::keyPressed);
                links.listen(undo);
                guard.listen(document, undo);
            });
            links.followOpeningLink();
        }
    }

    public void close() {
        plugins.remove(this);
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        if (change.replacesAll() && data.items().isRemote()) {
            // Nothing would write over the old texts of pages that are never loaded.
            match.clear();
            Dom.remove(hiddenText.root());
            hiddenText = new HiddenText(elements, this::textAt);
        }
        hiddenText.apply(change);
        if (change.replacesAll() || (old != null && old.isRemote())) {
            markReplaced(old);
        }
        match.apply(change);
        sweepAgain();
    }

    @Override
    public void afterLayout(Update update) {
        match.place();
    }

    @Override
    public void afterPass(Update update) {
        if (update.has(Update.SCROLL)) {
            links.forgetPending();
        }
        if (hiddenText.root().getParentNode() == null) {
            elements.spacer().appendChild(hiddenText.root());
        }
        elements.giveContentABox(data.count() > 0);
        boolean farFromCovered = Math.abs(firstToCover() - first) > limit / 8;
        if (passes.isDisplayed() != wasDisplayed
                || (farFromCovered && pendingSweeps == 0 && !scrolling.isScrolling())) {
            wasDisplayed = passes.isDisplayed();
            sweepAgain();
        }
        boolean otherRows =
                rows.range().first() != leftOut.first() || rows.range().last() != leftOut.last();
        if (otherRows && pendingSweeps == 0 && !scrolling.isScrolling()) {
            askForSlice();
        }
        links.followPending();
    }

    @Override
    public void destroy() {
        closed = true;
        slice.run();
        links.resumeCopies();
        elements.giveContentABox(false);
        match.clear();
        Dom.remove(hiddenText.root());
    }

    /** New data may have other items under the same keys. */
    private void markReplaced(@Nullable Items<T> old) {
        int same = 0;
        int sameAtEnd = 0;
        if (old instanceof ItemArray<T> from && data.items() instanceof ItemArray<T> to) {
            int most = Math.min(from.size(), to.size());
            same = from.sharedRun(0, to, 0, 1, most);
            sameAtEnd = from.sharedRun(from.size() - 1, to, to.size() - 1, -1, most - same);
        }
        hiddenText.markDirty(same, data.count() - same - sameAtEnd);
    }

    /** A new search is about to start, so the last one's match is over. */
    private void keyPressed(JSObject event) {
        if (Events.command(event) && Events.isLetter(event, "F")) {
            links.resumeCopies();
            guard.beforeSearch();
            match.clear();
            leaveOutRenderedRows();
        }
    }

    /** A count may be in the billions, so of that only the covered rows are searched. */
    private int findRow(IntPredicate matches) {
        if (!data.items().isGenerated()) {
            return data.items().find(matches);
        }
        int from = firstToCover();
        for (int row = from; row < from + Math.min(limit, data.count() - from); row++) {
            if (matches.test(row)) {
                return row;
            }
        }
        return -1;
    }

    /** So each row counts once. But from an open copy, Next would skip the rows around it if theirs were left out. */
    private void leaveOutRenderedRows() {
        leftOut = rows.range();
        hiddenText.leaveOut(match.hasOpenCopy() ? null : list.first());
    }

    private @Nullable String textAt(int row) {
        T item = row < data.count() && !closed ? data.items().get(row) : null;
        return item == null ? null : text.apply(item);
    }

    private int firstToCover() {
        return Math.max(0, Math.min(navigator.anchor().index() - limit / 2, data.count() - limit));
    }

    private void sweepAgain() {
        if (pendingSweeps == 0) {
            askForSlice();
        }
        pendingSweeps = sweeping ? 2 : 1;
    }

    private void askForSlice() {
        slice.run();
        if (!closed) {
            int id = whenIdle(Js.function(ignored -> work()));
            slice.add(() -> cancelIdle(id));
        }
    }

    private void work() {
        for (double start = Js.now(); pendingSweeps > 0 && !closed && Js.now() - start < SLICE_MS; ) {
            first = sweeping ? first : firstToCover();
            sweeping = true;
            sweeping = hiddenText.sweep(first, first + Math.min(limit, data.count() - first));
            pendingSweeps -= sweeping ? 0 : 1;
        }
        if (!closed) {
            leaveOutRenderedRows();
        }
        if (pendingSweeps > 0) {
            askForSlice();
        } else if (Math.abs(firstToCover() - first) > limit / 8 && !scrolling.isScrolling()) {
            sweepAgain();
        }
    }

    private void matched(HTMLElement copy) {
        int row = hiddenText.rowOf(copy);
        if (row < 0) {
            return;
        }
        // The data may have changed since it was written.
        String found = copy.getTextContent();
        String now = textAt(row);
        if (now == null ? row >= data.count() : !Js.sameText(now, found)) {
            row = findRow(other -> Js.sameText(textAt(other), found));
        }
        hiddenText.leaveNothingOut();
        match.showCopy(copy, hiddenText.root(), row);
    }

    /** WebKit has no idle callbacks. */
    @JSBody(
            params = "f",
            script = "return window.requestIdleCallback ? requestIdleCallback(f, { timeout: 100 }) : setTimeout(f, 8);")
    private static native int whenIdle(JSObject f);

    @JSBody(params = "id", script = "(window.cancelIdleCallback || clearTimeout)(id);")
    private static native void cancelIdle(int id);
}
