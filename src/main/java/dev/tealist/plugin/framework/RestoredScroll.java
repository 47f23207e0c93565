package dev.tealist.plugin.framework;

import dev.tealist.browser.Dom;
import dev.tealist.data.Sequence;
import dev.tealist.engine.Anchor;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Numbers;
import dev.tealist.interop.Value;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;

/**
 * A router restores the page's scroll position in pixels, but which row those stand for depends on the sizes that a view
 * has learnt. So a view in an outer scroller leaves a note of its last place, and the next one that is scrolled to just that
 * pixel goes to that row.
 */
final class RestoredScroll extends Plugin<Value> {
    private static final int MAX_PLACES = 50;

    /** The latest comes last. */
    private static @Nullable Sequence<Place> left;

    private static final class Place {
        final double pixel;
        final Anchor anchor;
        final int count;

        Place(double pixel, Anchor anchor, int count) {
            this.pixel = pixel;
            this.anchor = anchor;
            this.count = count;
        }
    }

    private final Sequence<Place> places = placesLeft();

    private @Nullable Place place;

    /** A move that is shorter than this is not the router's. */
    private double leastMove = 1;

    /** Another page has had the scroller meanwhile, so its position counts and not the anchor. */
    private boolean wasAway;

    RestoredScroll(ViewParts<Value> view) {
        super(view, Rank.FRAMEWORK);
    }

    void leave() {
        if (place != null && !Dom.hasBox(elements.host())) {
            destroy();
            wasAway = true;
            leastMove = 1;
            place = null;
        }
    }

    @Override
    public void beforeLayout(Update update) {
        if (wasAway) {
            wasAway = false;
            navigator.setAnchor(0, -mapping.spacerOffset());
        }
        double pixel = pixel();
        double moved = Math.abs(pixel - (place == null ? 0 : place.pixel));
        boolean isFar = moved >= viewport.size;
        if (elements.scroller().isHost() || moved < leastMove) {
            return;
        }
        // A view that has opened at a saved state is near the old pixel already, so its first move counts however short
        // it is. After that only its first jump does.
        leastMove = place == null ? 1 : isFar ? Double.POSITIVE_INFINITY : viewport.size;
        // By this view's estimates, the page may be too short for the position that the router asks for.
        boolean atEnd = isFar && mapping.spacerOffset() + viewport.size > mapping.length() + viewport.contentAfter - 2;
        for (int i = places.size() - 1; i >= 0 && scrolling.request() == null; i--) {
            Place old = places.get(i);
            boolean fits = Numbers.near(old.pixel, pixel) || (atEnd && old.pixel > pixel && old.count == data.count());
            if (fits && old.anchor.index() < data.count()) {
                navigator.setDestination(Destination.anchor(old.anchor));
                places.remove(old);
                return;
            }
        }
    }

    @Override
    public void afterLayout(Update update) {
        place = elements.scroller().isHost() ? null : new Place(pixel(), navigator.anchor(), data.count());
    }

    @Override
    public void destroy() {
        if (place != null && place.anchor.index() > 0) {
            places.add(place);
            if (places.size() > MAX_PLACES) {
                places.remove(places.get(0));
            }
        }
    }

    private static Sequence<Place> placesLeft() {
        left = left == null ? new Sequence<>() : left;
        return left;
    }

    private double pixel() {
        return mapping.spacerOffset() + viewport.contentBefore;
    }
}
