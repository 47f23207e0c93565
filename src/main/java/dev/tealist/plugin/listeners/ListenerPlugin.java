package dev.tealist.plugin.listeners;

import dev.tealist.browser.Js;
import dev.tealist.scroll.ScrollActivity;
import dev.tealist.spi.Plugin;
import dev.tealist.types.IndexRange;
import dev.tealist.view.View;

/** Tells the user's listeners what a pass has changed. Any of them may destroy the view. */
public final class ListenerPlugin<T> extends Plugin<T> {
    private IndexRange visible = new IndexRange(0, -1);
    private IndexRange rendered = visible;
    private double width;
    private double height;
    private boolean atEnd;
    private boolean scrolling;

    public ListenerPlugin(View<T> view) {
        super(view);
    }

    @Override
    public void afterPass() {
        if (view.displayed) {
            tellSize();
            tellRange();
            tellAtEnd();
        }
        tellScroll();
    }

    private void tellSize() {
        if (view.settings.onResize != null) {
            double newWidth = Js.number(view.sync.scroller.element, "clientWidth");
            double newHeight = Js.number(view.sync.scroller.element, "clientHeight");
            if (newWidth != width || newHeight != height) {
                width = newWidth;
                height = newHeight;
                view.settings.onResize.onResize(width, height);
            }
        }
    }

    private void tellRange() {
        if (!visible.matches(view.navigator.visible()) || !rendered.matches(view.navigator.rendered())) {
            visible = view.navigator.visible();
            rendered = view.navigator.rendered();
            if (view.settings.onRangeChange != null && !view.destroyed) {
                view.settings.onRangeChange.onRangeChange(visible, rendered);
            }
        }
    }

    private void tellAtEnd() {
        if (atEnd != view.isAtEnd()) {
            atEnd = !atEnd;
            if (view.settings.onAtEndChange != null && !view.destroyed) {
                view.settings.onAtEndChange.accept(atEnd);
            }
        }
    }

    private void tellScroll() {
        ScrollActivity gesture = view.gesture;
        if (gesture.untold) {
            gesture.untold = false;
            scrolling = true;
            if (view.settings.onScroll != null && !view.destroyed) {
                view.settings.onScroll.onScroll(view.scrollOffset(), gesture.forward, gesture.byUser);
            }
        } else if (scrolling && !gesture.scrolling && view.travel.trip == null) {
            scrolling = false;
            if (view.settings.onScrollEnd != null && !view.destroyed) {
                view.settings.onScrollEnd.run();
            }
        }
    }
}
