package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.data.Sequence;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Watches, for all the views of a document at once, the elements that can move their rows within their scrollers: those
 * that come before them. When one changes, only the views that it has moved run a pass.
 */
final class PageWatcher {
    /** One for each document that has a view. */
    private static @Nullable Sequence<PageWatcher> all;

    private final JSObject document;
    private final Sequence<SizeWatcher<?>> views = new Sequence<>();
    private final Observer sizes;
    private final Observer changes;
    private boolean observing;
    private boolean checkIsQueued;
    private boolean resizedInsideView;

    private PageWatcher(HTMLElement host) {
        document = host.getOwnerDocument();
        JSObject check = Js.function(ignored -> checkViews());
        sizes = Observer.ofSizes(Dom.windowOf(host), check);
        changes = Observer.ofMutations(check);
    }

    /** The view is watched until {@code leave} runs. */
    static PageWatcher join(SizeWatcher<?> view, Cleanup leave) {
        Sequence<PageWatcher> watchers = all == null ? new Sequence<>() : all;
        all = watchers;
        HTMLElement host = view.elements().host();
        PageWatcher known = watchers.find(other -> other.document == host.getOwnerDocument());
        PageWatcher page = known == null ? new PageWatcher(host) : known;
        if (known == null) {
            watchers.add(page);
        }
        page.views.add(view);
        leave.add(() -> {
            page.views.remove(view);
            page.restart();
            if (page.views.size() == 0) {
                page.changes.disconnect();
                watchers.remove(page);
            }
        });
        return page;
    }

    /** Stops observing sizes, and starts again in the next frame with the elements that are there then. */
    void restart() {
        sizes.disconnect();
        observing = false;
        if (views.size() > 0) {
            views.get(views.size() - 1).passes().requestObserving();
        }
    }

    /** Call it only outside any ResizeObserver's callback. */
    void observe() {
        JSMap<JSObject, JSObject> seen = observing ? null : new JSMap<>();
        observing = true;
        for (int i = 0; seen != null && i < views.size(); i++) {
            ViewElements elements = views.get(i).elements();
            ScrollContainer scroller = elements.scroller();
            HTMLElement level = elements.spacer();
            for (; level != null && level != scroller.element(); level = Dom.layoutParent(level)) {
                HTMLElement before = Dom.related(level, "previousElementSibling");
                for (; before != null && !seen.has(before); before = Dom.related(before, "previousElementSibling")) {
                    seen.set(before, before);
                    sizes.observeBorderBox(before);
                    changes.observeChanges(before, false);
                }
            }
        }
    }

    /**
     * A pass that may be inside an observer's callback has resized this host, and so perhaps what others observe. They
     * stop before the browser looks again, once for all the views that have changed together.
     */
    void hostResized(HTMLElement host) {
        for (HTMLElement outer = Dom.layoutParent(host); outer != null; outer = Dom.layoutParent(outer)) {
            resizedInsideView |= Js.isTruthy(Dom.markOf(outer));
        }
        if (!checkIsQueued) {
            checkIsQueued = true;
            Js.queueMicrotask(Js.function(ignored -> pauseResizedViews()));
        }
    }

    void scrolledBy(SizeWatcher<?> mover) {
        HTMLElement scroller = mover.elements().scroller().element();
        requestPassOf(view -> view != mover && view.elements().scroller().element() == scroller);
    }

    private void pauseResizedViews() {
        restart();
        for (int i = 0; i < views.size(); i++) {
            SizeWatcher<?> view = views.get(i);
            boolean resized = view.isResized();
            if (resized || resizedInsideView) {
                view.restart();
            }
            if (resized || view.hasShifted()) {
                view.passes().request();
            }
        }
        checkIsQueued = false;
        resizedInsideView = false;
    }

    private void checkViews() {
        requestPassOf(SizeWatcher::hasShifted);
    }

    private void requestPassOf(Predicate<SizeWatcher<?>> isMoved) {
        for (int i = 0; i < views.size(); i++) {
            if (isMoved.test(views.get(i))) {
                views.get(i).passes().request();
            }
        }
    }
}
