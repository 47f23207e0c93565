package dev.tealist.plugin.follow;

import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.engine.Destination;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.Align;
import dev.tealist.types.Follow;
import org.jspecify.annotations.Nullable;

/** Keeps the end in view from when the user reaches it until they scroll back. */
final class FollowPlugin<T> extends Plugin<T> implements ViewSlots.Follower {
    /** How long an end that has moved on still counts. The browser scrolls by the length it knew some frames ago. */
    private static final double LAG_MS = 100;

    private static final double SMOOTH_MS = 250;

    /** A count can grow by billions, so the rule is given no more items than this, unless they are in memory anyway. */
    private static final int MAX_ITEMS_LISTED = 10_000;

    /** Every row of a log is measured as it goes by. Only this many sizes are kept, so that the heap stays flat. */
    private static final int ROWS_REMEMBERED = 1000;

    private final RoomAtEnd<T> room;
    private FollowSettings<T> settings;
    private @Nullable ScrollRequest smoothScroll;
    private boolean following;
    /** The user rests within {@code atEndThreshold} of the end, and is taken there when the end moves on. */
    private boolean nearEnd;

    /** The user is at the end only for the room that is kept there, so growth is not followed. */
    private boolean restsInRoom;

    private boolean headingForEnd;
    private int lastCount;

    /** This pass shows an edit that was made in sight of the user. */
    private boolean edited;

    private boolean wasDisplayed;

    /** What the rule answered last, until the next pass has acted on it. */
    private @Nullable Follow answer;

    // The spacer's length as it is, and as it was before it last began to grow.
    private double length;
    private double earlierLength;
    private double grewAt;

    FollowPlugin(ViewParts<T> view, FollowSettings<T> settings) {
        super(view, Rank.FOLLOW);
        this.settings = settings;
        room = new RoomAtEnd<>(view);
        slots.follower = this;
        // The user may be at the end already when the option is first given.
        noteEnd();
    }

    static ScrollRequest newRequest(Follow how) {
        ScrollRequest request = new ScrollRequest();
        request.smooth = how == Follow.SMOOTH;
        request.duration = SMOOTH_MS;
        return request;
    }

    void setSettings(FollowSettings<T> settings) {
        this.settings = settings;
        if (settings.rule == null) {
            room.keepAfter(-1);
        }
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        room.follow(change);
    }

    @Override
    public void afterEdit(Change change) {
        if (slots.loader.isHistory(change, true)) {
            stopFollowing();
        }
        boolean isHistory = slots.loader.isHistory(change, true)
                || (slots.loader.isHistory(change, false) && change.added == data.count() && change.removed == 0);
        int appended = isHistory ? 0 : change.countAppended(data.count());
        following |= nearEnd && appended > 0;
        if (settings.rule == null || appended == 0) {
            return;
        }
        int firstAdded = data.count() - appended;
        answer = settings.rule.decide(lastItems(appended), following || restsInRoom);
        if (answer == Follow.NO) {
            stopFollowing();
        } else if (answer == Follow.START) {
            stopFollowing();
            room.keepAfter(firstAdded);
            scrolling.scrollTo(Destination.row(firstAdded, Align.START, 0));
        } else if (!following) {
            scrolling.cancel();
            following = true;
        }
    }

    @Override
    public void userScrolled(boolean forward) {
        boolean reachedEarlierEnd = clock.now() - grewAt < 2 * LAG_MS
                && earlierLength > 0
                && earlierLength < length
                && mapping.spacerOffset() + viewport.size > earlierLength - 1;
        nearEnd = false;
        following = forward && (following || reachedEarlierEnd || navigator.atEnd());
    }

    @Override
    public void beforeLayout(Update update) {
        edited = update.isEdit() && wasDisplayed;
    }

    @Override
    public boolean chooseDestination() {
        room.fitViewport();
        following |= nearEnd && !navigator.isNearEnd(data.settings().atEndThreshold);
        nearEnd &= !following;
        ScrollRequest request = scrolling.request();
        if (request != null ? request != smoothScroll : navigator.destination() != null && navigator.baseIndex() >= 0) {
            following = false;
        }
        if (!following || settings.end == Follow.NO || scrolling.isUnderWay() || navigator.isFlushWithEnd()) {
            return false;
        }
        if (data.count() > data.settings().renderAllUpTo) {
            int first = Math.min(rows.range().first(), navigator.anchor().index());
            sizes.forgetBefore(Math.max(0, first - ROWS_REMEMBERED));
        }
        boolean smooth = (answer == null ? settings.end : answer) == Follow.SMOOTH;
        if (smooth && edited && lastCount > 0 && sizes.total() > 0) {
            smoothScroll = newRequest(Follow.SMOOTH);
            scrolling.scrollTo(Destination.end(0), smoothScroll);
        } else {
            navigator.setDestination(Destination.end(0));
        }
        return true;
    }

    @Override
    public boolean isHeadingForEnd() {
        return headingForEnd;
    }

    @Override
    public void afterPass(Update update) {
        noteEnd();
    }

    private void noteEnd() {
        wasDisplayed = passes.isDisplayed();
        if (!wasDisplayed) {
            return;
        }
        boolean leaving = scrolling.isScrolling()
                && !scrolling.isForward()
                && (scrolling.isByUser() || scrolling.request() != null);
        following = (following && settings.end != Follow.NO) || (navigator.atEnd() && !leaving);
        nearEnd = navigator.isNearEnd(data.settings().atEndThreshold) && !leaving;
        room.releaseIfFilled();
        restsInRoom = room.isKept() && nearEnd;
        following &= !room.isKept();
        nearEnd &= !room.isKept();
        headingForEnd = following && smoothScroll != null && scrolling.request() == smoothScroll;
        lastCount = data.count();
        answer = null;
        if (length != mapping.length() && clock.now() - grewAt > LAG_MS) {
            earlierLength = length;
            grewAt = clock.now();
        }
        length = mapping.length();
    }

    private void stopFollowing() {
        following = false;
        nearEnd = false;
        if (smoothScroll != null && scrolling.request() == smoothScroll) {
            scrolling.cancel();
        }
    }

    private Sequence<T> lastItems(int count) {
        Sequence<T> items = new Sequence<>();
        int listed = data.items().isEditable() ? count : Math.min(count, MAX_ITEMS_LISTED);
        for (int index = data.count() - listed; index < data.count(); index++) {
            T item = data.items().get(index);
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }
}
