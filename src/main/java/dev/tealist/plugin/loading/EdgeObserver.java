package dev.tealist.plugin.loading;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Passes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A mark at each end of the spacer, and an IntersectionObserver that tells when one comes within the load margin. */
final class EdgeObserver implements Edges {
    private final ViewElements elements;
    private final Passes passes;
    private final Cleanup cleanup = new Cleanup();

    // What the observer was made for.
    private @Nullable ScrollContainer scroller;
    private double margin;

    private boolean startSeen;
    private boolean endSeen;

    EdgeObserver(ViewElements elements, Passes passes) {
        this.elements = elements;
        this.passes = passes;
    }

    /** Observes anew if the scroller or the margin has changed. */
    @Override
    public void watch(double loadMargin) {
        double wanted = Double.isNaN(loadMargin) ? -1 : loadMargin;
        if (scroller != elements.scroller() || margin != wanted) {
            stop();
            scroller = elements.scroller();
            margin = wanted;
            elements.links().add(cleanup, this::observe);
        }
    }

    @Override
    public void stop() {
        cleanup.run();
        scroller = null;
    }

    @Override
    public boolean isSeen(boolean atEnd) {
        return atEnd ? endSeen : startSeen;
    }

    private void observe(Cleanup undo) {
        // With the implicit root, the margin would not apply inside an iframe.
        JSObject root = elements.scroller().isPage()
                ? elements.host().getOwnerDocument()
                : elements.scroller().element();
        HTMLElement start = mark(false);
        HTMLElement end = mark(true);
        Observer observer =
                Observer.ofIntersections(root, margin, elements.axis().horizontal(), Js.function(argument -> {
                    ((NativeArray) argument).forEach(entry -> {
                        boolean seen = Events.flag(entry, "isIntersecting");
                        startSeen = Js.get(entry, "target") == start ? seen : startSeen;
                        endSeen = Js.get(entry, "target") == end ? seen : endSeen;
                    });
                    passes.runNow();
                }));
        observer.observe(start);
        observer.observe(end);
        undo.add(() -> {
            observer.disconnect();
            Dom.remove(start);
            Dom.remove(end);
            startSeen = false;
            endSeen = false;
        });
    }

    private HTMLElement mark(boolean end) {
        HTMLElement mark = elements.create("div");
        mark.getStyle().setCssText("position:absolute;overflow-anchor:none");
        Dom.style(mark, elements.axis().logicalStart(), end ? "100%" : "0");
        elements.spacer().appendChild(mark);
        return mark;
    }
}
