package dev.tealist.plugin.follow;

import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Follow;
import org.jspecify.annotations.Nullable;

/** With {@code followStart}, shows rows that are added at the start while the user is there. */
final class FollowStartPlugin<T> extends Plugin<T> {

    /** The scroll to the start that it last asked for. */
    private @Nullable ScrollRequest request;

    private boolean wasAtStart;

    FollowStartPlugin(ViewParts<T> view) {
        super(view, Rank.FOLLOW_START);
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        wasAtStart = scrolling.isUnderWay()
                ? request != null && scrolling.request() == request
                : navigator.scrollOffset() < 1;
    }

    @Override
    public void afterEdit(Change change) {
        Follow how =
                data.settings().find(Rank.FOLLOW) instanceof FollowSettings<T> settings ? settings.start : Follow.NO;
        if (how != Follow.NO
                && wasAtStart
                && !slots.loader.isHistory(change, false)
                && change.cause() != Change.Cause.LOAD_AFTER
                && navigator.scrollOffset() >= 1) {
            request = FollowPlugin.newRequest(how);
            scrolling.scrollTo(Destination.start(), request);
        }
    }
}
