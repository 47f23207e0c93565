package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Counted;
import dev.tealist.data.Items;
import dev.tealist.data.PagedItems;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.view.AddOns;
import dev.tealist.view.View;
import java.util.function.Function;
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
    private final Cleanup undo = new Cleanup();
    private final Cleanup slice = new Cleanup();
    private final FindMatch<T> match;
    private HiddenText standIns;
    private Items<T> items;
    /** The first row that is covered. */
    private int first;
    /** A change may be behind a sweep that is under way, so another must follow it. */
    private int sweepsDue;

    private boolean sweeping;
    private boolean wasDisplayed;
    private boolean closed;

    public FindPlugin(View<T> view, Function<T, String> text, int limit) {
        super(view);
        AddOns.expectNone(view, "Find", feature -> feature instanceof FindPlugin);
        this.text = text;
        this.limit = limit;
        items = view.items;
        standIns = new HiddenText(view.skeleton, this::textAt);
        match = new FindMatch<>(view);
        if (!Js.is(Js.get(view.host(), "onbeforematch"), "undefined")) {
            undo.listen(view.skeleton.spacer, "beforematch", event -> matched(Events.target(event)));
            AddOns.attach(this);
        }
    }

    public void close() {
        AddOns.detach(this);
    }

    @Override
    public void beforeChange(Change change) {
        if (items != view.items && view.items instanceof PagedItems) {
            // Nothing would write over the old texts of pages that are never loaded.
            match.clear();
            Dom.remove(standIns.root);
            standIns = new HiddenText(view.skeleton, this::textAt);
        }
        items = view.items;
        standIns.apply(change);
        match.apply(change);
        sweepAgain();
    }

    @Override
    public void place(double position) {
        if (view.dataChanged) {
            sweepAgain();
        }
        match.place(position);
    }

    @Override
    public void afterPass() {
        if (closed) {
            return;
        }
        if (standIns.root.getParentNode() == null) {
            view.skeleton.spacer.appendChild(standIns.root);
        }
        view.skeleton.boxContent(view.items.size() > 0);
        boolean strayed = Math.abs(firstToCover() - first) > limit / 8;
        if (view.displayed != wasDisplayed || (strayed && sweepsDue == 0 && !view.isScrolling())) {
            wasDisplayed = view.displayed;
            sweepAgain();
        }
    }

    @Override
    public void destroy() {
        closed = true;
        slice.run();
        undo.run();
        view.skeleton.boxContent(false);
        match.clear();
        Dom.remove(standIns.root);
    }

    private @Nullable String textAt(int row) {
        T item = row < view.items.size() && !closed ? view.items.get(row) : null;
        return item == null ? null : text.apply(item);
    }

    private int firstToCover() {
        return Math.max(0, Math.min(view.navigator.anchor().index() - limit / 2, view.items.size() - limit));
    }

    private void sweepAgain() {
        if (sweepsDue == 0) {
            askForSlice();
        }
        sweepsDue = sweeping ? 2 : 1;
    }

    private void askForSlice() {
        slice.run();
        if (!closed) {
            int id = whenIdle(Js.function(ignored -> work()));
            slice.add(() -> cancelIdle(id));
        }
    }

    private void work() {
        for (double start = Js.now(); sweepsDue > 0 && !closed && Js.now() - start < SLICE_MS; ) {
            first = sweeping ? first : firstToCover();
            sweeping = true;
            sweeping = standIns.sweep(first, first + Math.min(limit, view.items.size() - first));
            sweepsDue -= sweeping ? 0 : 1;
        }
        if (sweepsDue > 0) {
            askForSlice();
        } else if (Math.abs(firstToCover() - first) > limit / 8 && !view.isScrolling()) {
            sweepAgain();
        }
    }

    private void matched(HTMLElement standIn) {
        int row = standIns.rowOf(standIn);
        if (row < 0) {
            return;
        }
        // The data may have changed since it was written.
        String found = standIn.getTextContent();
        String now = textAt(row);
        if (now == null ? row >= view.items.size() : !Js.sameText(now, found)) {
            row = view.items.size() > limit && view.items instanceof Counted
                    ? -1
                    : view.items.find(other -> Js.sameText(textAt(other), found));
        }
        match.show(standIn, standIns.root, row);
    }

    /** WebKit has no idle callbacks. */
    @JSBody(
            params = "f",
            script = "return window.requestIdleCallback ? requestIdleCallback(f, { timeout: 100 }) : setTimeout(f, 8);")
    private static native int whenIdle(JSObject f);

    @JSBody(params = "id", script = "(window.cancelIdleCallback || clearTimeout)(id);")
    private static native void cancelIdle(int id);
}
