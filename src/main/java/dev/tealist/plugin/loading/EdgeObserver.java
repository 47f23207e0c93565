package dev.tealist.plugin.loading;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A mark at each end of the spacer, and an IntersectionObserver that tells when one comes within the load margin. */
final class EdgeObserver {

    private final Geometry geometry;
    private final ViewElements elements;
    private final Passes passes;
    private final Cleanup cleanup = new Cleanup();

    // What the observer was made for.
    private @Nullable ScrollContainer scroller;
    private double margin;

    private boolean startSeen;
    private boolean endSeen;

    EdgeObserver(ViewParts<?> view) {

        geometry = view.geometry();
        elements = view.elements();
        passes = view.passes();
    }

    /** Observes anew if the scroller or the margin has changed. */
    void watch(double loadMargin) {
        double wanted = Double.isNaN(loadMargin) ? -1 : loadMargin;
        if (scroller == elements.scroller() && margin == wanted) {
            return;
        }
        stop();
        scroller = elements.scroller();
        margin = wanted;
        if (!Dom.hasLayout()) {
            // The rows' own distances must do.
            startSeen = true;
            endSeen = true;
            return;
        }
        // With the implicit root, the margin would not apply inside an iframe.
        JSObject root = scroller.isPage() ? elements.host().getOwnerDocument() : scroller.element();
        HTMLElement start = mark(false);
        HTMLElement end = mark(true);
        Observer observer =
                Observer.ofIntersections(root, margin, geometry.axis().horizontal(), Js.function(argument -> {
                    NativeArray entries = (NativeArray) argument;
                    for (int i = 0; i < entries.getLength(); i++) {
                        boolean seen = Js.isTruthy(Js.get(entries.get(i), "isIntersecting"));
                        if (Js.get(entries.get(i), "target") == start) {
                            startSeen = seen;
                        } else {
                            endSeen = seen;
                        }
                    }
                    passes.runNow();
                }));
        observer.observe(start);
        observer.observe(end);
        cleanup.add(() -> {
            observer.disconnect();
            Dom.remove(start);
            Dom.remove(end);
        });
    }

    /**
     * The observer reports on the last frame, and on a spacer that is not resized while the thumb is held. So an edge
     * is near only if the rows agree. Otherwise one prepend could start an endless run of loads.
     */
    boolean isNear(boolean end) {
        double distance = distanceTo(end);
        return passes.isDisplayed()
                && (end ? endSeen : startSeen)
                && distance <= (margin < 0 ? geometry.viewport().size : margin) + 1;
    }

    /** From the viewport's edge to that end of the rows. It is negative once that end is in sight or has been passed. */
    double distanceTo(boolean end) {
        return end ? geometry.total() - geometry.viewport().size - geometry.position() : geometry.position();
    }

    /** Whether there are too few rows to fill the viewport. */
    boolean isUnfilled() {
        return geometry.total() < geometry.viewport().size;
    }

    void stop() {
        cleanup.run();
        scroller = null;
        startSeen = false;
        endSeen = false;
    }

    private HTMLElement mark(boolean end) {
        HTMLElement mark = elements.create("div");
        mark.getStyle().setCssText("position:absolute;overflow-anchor:none");
        Dom.style(mark, geometry.axis().logicalStart(), end ? "100%" : "0");
        elements.spacer().appendChild(mark);
        return mark;
    }
}
