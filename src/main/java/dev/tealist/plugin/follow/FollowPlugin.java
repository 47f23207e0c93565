package dev.tealist.plugin.follow;

import dev.tealist.browser.Js;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.scroll.ScrollActivity;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;

/** With {@code follow}, keeps the end in view from when the reader reaches it until they scroll back. */
public final class FollowPlugin<T> extends Plugin<T> {
    /** How long an end that has moved on still counts: the browser scrolls by what it knew some frames ago. */
    private static final double LAG_MS = 100;

    private static final double GLIDE_MS = 250;

    /** Every row of a log is seen as it goes by. Only the sizes of this many are kept, so that the heap stays flat. */
    private static final int ROWS_REMEMBERED = 1000;

    private final Navigator navigator;
    private boolean following;
    private @Nullable ScrollRequest glide;
    private int lastCount;

    // The spacer's length as it is, and as it was before it last began to grow.
    private double length;
    private double earlierLength;
    private double grewAt;

    public FollowPlugin(View<T> view) {
        super(view);
        navigator = view.navigator;
    }

    @Override
    public void readerScrolled(boolean forward) {
        boolean reachedEarlierEnd = Js.now() - grewAt < 2 * LAG_MS
                && earlierLength < length
                && view.scrollbar.thumb + view.viewport.size > earlierLength - 1;
        following = forward && (following || reachedEarlierEnd || navigator.atEnd());
    }

    @Override
    public boolean steer() {
        ScrollRequest trip = view.travel.trip;
        if (trip != null ? trip != glide : navigator.destination != null && navigator.destination.index() >= 0) {
            following = false;
        }
        if (!following || !view.settings.follow || view.travel.underWay() || navigator.isFlushWithEnd()) {
            return false;
        }
        if (view.sizes.count() > view.settings.renderAllUpTo) {
            view.sizes.forgetBefore(
                    Math.max(0, Math.min(view.rows.first, navigator.anchor().index()) - ROWS_REMEMBERED));
        }
        if (view.settings.followSmoothly && view.dataChanged && lastCount > 0 && view.sizes.total() > 0) {
            glide = new ScrollRequest();
            glide.smooth = true;
            glide.duration = GLIDE_MS;
            view.travel.start(Destination.end(0), glide);
        } else {
            navigator.destination = Destination.end(0);
        }
        return true;
    }

    @Override
    public void afterPass() {
        if (!view.displayed) {
            return;
        }
        ScrollActivity gesture = view.gesture;
        boolean leaving = gesture.scrolling && !gesture.forward && (gesture.byUser || view.travel.trip != null);
        following = (following && view.settings.follow) || (navigator.atEnd() && !leaving);
        view.boundForEnd = following && glide != null && view.travel.trip == glide;
        lastCount = view.sizes.count();
        if (length != view.scrollbar.length && Js.now() - grewAt > LAG_MS) {
            earlierLength = length;
            grewAt = Js.now();
        }
        length = view.scrollbar.length;
    }
}
