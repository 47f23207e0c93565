package dev.tealist.plugin.listeners;

import dev.tealist.browser.Js;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;

/** Tells the user's listeners what a pass has changed. Any of them may destroy the view. */
final class ListenerPlugin<T> extends Plugin<T> {
    private ListenerSettings<T> settings;

    // What the listeners were last told, or would have been.
    private IndexRange visible;
    private IndexRange rendered;
    private double width;
    private double height;
    private boolean atEnd;
    private int moveCount;
    private boolean moving;

    ListenerPlugin(ViewParts<T> view, ListenerSettings<T> settings) {
        super(view, Rank.LISTENERS);
        this.settings = settings;
        visible = navigator.visible();
        rendered = navigator.rendered();
        atEnd = passes.isDisplayed() && isAtEnd();
        moveCount = scrolling.moveCount();
        moving = scrolling.isScrolling();
    }

    void setSettings(ListenerSettings<T> settings) {
        this.settings = settings;
    }

    @Override
    public void afterPass(Update update) {
        if (passes.isDisplayed()) {
            reportSize();
            reportRange();
            reportAtEnd();
        }
        reportScroll();
    }

    private boolean isAtEnd() {
        return slots.follower.isHeadingForEnd() || navigator.isNearEnd(data.settings().atEndThreshold);
    }

    private void reportSize() {
        if (settings.onResize != null) {
            double newWidth = Js.number(elements.scroller().element(), "clientWidth");
            double newHeight = Js.number(elements.scroller().element(), "clientHeight");
            if (newWidth != width || newHeight != height) {
                width = newWidth;
                height = newHeight;
                settings.onResize.onResize(width, height);
            }
        }
    }

    private void reportRange() {
        if (!visible.matches(navigator.visible()) || !rendered.matches(navigator.rendered())) {
            visible = navigator.visible();
            rendered = navigator.rendered();
            if (settings.onRangeChange != null && !passes.isDestroyed()) {
                settings.onRangeChange.onRangeChange(visible, rendered);
            }
        }
    }

    private void reportAtEnd() {
        if (atEnd != isAtEnd()) {
            atEnd = !atEnd;
            if (settings.onAtEndChange != null && !passes.isDestroyed()) {
                settings.onAtEndChange.accept(atEnd);
            }
        }
    }

    private void reportScroll() {
        if (moveCount != scrolling.moveCount()) {
            moveCount = scrolling.moveCount();
            moving = true;
            if (settings.onScroll != null && !passes.isDestroyed()) {
                settings.onScroll.onScroll(navigator.scrollOffset(), scrolling.isForward(), scrolling.isByUser());
            }
        } else if (moving && !scrolling.isScrolling() && scrolling.request() == null) {
            moving = false;
            if (settings.onScrollEnd != null && !passes.isDestroyed()) {
                settings.onScrollEnd.run();
            }
        }
    }
}
