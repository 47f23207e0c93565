package dev.tealist.plugin.loading;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A mark at each end of the spacer, and an IntersectionObserver that tells when one comes within the load margin. */
public final class EdgeObserver {
    private final View<?> view;
    private final Cleanup undo = new Cleanup();

    // What the observer was made for.
    private @Nullable ScrollContainer scroller;
    private double margin;

    private boolean startSeen;
    private boolean endSeen;

    public EdgeObserver(View<?> view) {
        this.view = view;
    }

    /** Observes anew if the scroller or the margin has changed. */
    public void watch() {
        double wanted = Double.isNaN(view.settings.loadMargin) ? -1 : view.settings.loadMargin;
        if (scroller == view.sync.scroller && margin == wanted) {
            return;
        }
        stop();
        scroller = view.sync.scroller;
        margin = wanted;
        // With the implicit root, the margin would not apply inside an iframe.
        JSObject root = scroller.isPage ? view.host().getOwnerDocument() : scroller.element;
        HTMLElement start = mark(false);
        HTMLElement end = mark(true);
        Observer observer = Observer.ofIntersections(root, margin, view.axis.horizontal(), Js.function(argument -> {
            NativeArray entries = (NativeArray) argument;
            for (int i = 0; i < entries.getLength(); i++) {
                boolean seen = Js.isTruthy(Js.get(entries.get(i), "isIntersecting"));
                if (Js.get(entries.get(i), "target") == start) {
                    startSeen = seen;
                } else {
                    endSeen = seen;
                }
            }
            view.scheduler.runNow();
        }));
        observer.observe(start);
        observer.observe(end);
        undo.add(() -> {
            observer.disconnect();
            Dom.remove(start);
            Dom.remove(end);
        });
    }

    /**
     * The observer speaks of the last frame, and of a spacer that stands still while the thumb is held. So an edge is
     * near only if the rows agree: otherwise one prepend could set off an endless run of loads.
     */
    public boolean isNear(boolean end) {
        double position = view.navigator.position();
        double distance = end ? view.sizes.total() - view.viewport.size - position : position;
        return view.displayed
                && (end ? endSeen : startSeen)
                && distance <= (margin < 0 ? view.viewport.size : margin) + 1;
    }

    public void stop() {
        undo.run();
        scroller = null;
        startSeen = false;
        endSeen = false;
    }

    private HTMLElement mark(boolean end) {
        HTMLElement mark = view.skeleton.create("div");
        mark.getStyle().setCssText("position:absolute;overflow-anchor:none");
        Dom.style(mark, view.axis.logicalStart(), end ? "100%" : "0");
        view.skeleton.spacer.appendChild(mark);
        return mark;
    }
}
