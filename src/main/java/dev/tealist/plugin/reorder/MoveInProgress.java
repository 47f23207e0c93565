package dev.tealist.plugin.reorder;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.page.LiveRegion;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.ReorderStep;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** An item on its way to another place. It moves in the data at each step, so every layout shows it by itself. */
public final class MoveInProgress<T> extends Plugin<T> {

    private int index = -1;

    private final ReorderSettings settings;
    private final LiveRegion liveRegion;
    private int origin;
    private boolean moving;

    /** Items have come, gone or moved since the drop. */
    private boolean edited;

    /** Where the item must go again once the new data is in, or -1. */
    private int resumeAt = -1;

    public MoveInProgress(ViewParts<T> view, ReorderSettings settings) {
        super(view, Rank.MOVE_IN_PROGRESS);
        this.settings = settings;
        liveRegion = new LiveRegion(elements, cleanup);
    }

    public void lift(int row) {
        index = row;
        origin = row;
        announce(ReorderStep.LIFT, row);
    }

    /** Ends the move where it is, and tells nobody. */
    void abandon() {
        index = -1;
    }

    public void moveTo(int row) {
        if (index >= 0 && row != index && move(row)) {
            announce(ReorderStep.MOVE, row);
        }
    }

    public void drop(boolean cancelled) {
        if (index < 0) {
            return;
        }
        if (cancelled) {
            move(origin);
        }
        int to = index;
        int from = origin;
        index = -1;
        edited = false;
        boolean refused = to != from && settings.onReorder != null && !settings.onReorder.accepts(from, to);
        // A listener that has changed the data has had the last word.
        if (refused && !edited) {
            index = to;
            move(from);
            index = -1;
        }
        if (!passes.isDestroyed()) {
            announce(cancelled || refused ? ReorderStep.CANCEL : ReorderStep.DROP, refused ? from : to);
        }
    }

    @Override
    public void afterEdit(Change change) {
        int to = resumeAt;
        resumeAt = -1;
        if (to >= 0 && index >= 0 && to != index) {
            moveItem(to);
        }
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        edited |= !change.isInPlace();
        if (index >= 0 && change.replacesAll()) {
            // New data has the item where the page knows it to be, which is where the move now starts from.
            int following = change.newIndex(index + 1);
            int was = index;
            index = change.newIndex(index);
            origin = index;
            resumeAt = Math.min(
                    following == Change.GONE ? was : following - (index < following ? 1 : 0), data.count() - 1);
        } else if (index >= 0) {
            index = change.newIndex(index);
            // Its old place is told by the neighbour that has taken it.
            int place = moving ? origin : change.newIndex(origin);
            origin = Math.min(place == Change.GONE ? change.start : place, data.count() - 1);
        }
    }

    @Override
    public void afterPass(Update update) {
        liveRegion.keepInPage();
    }

    /** Where it is now, or -1 while nothing is being moved. */
    int index() {
        return index;
    }

    private boolean move(int to) {
        if (!editor.mayMove() || passes.isDestroyed()) {
            return false;
        }
        passes.flushForInput();
        // Among the rows in sight, it is the scroll position that must stay, and not the user's item.
        int above = Math.min(Math.min(index, to), navigator.visible().first());
        boolean inSight =
                navigator.rendered().contains(index) && navigator.rendered().contains(to);
        double offset = sizes.offsetOf(above) - navigator.position();
        moveItem(to);
        if (inSight) {
            navigator.setAnchor(above, offset);
        }
        return true;
    }

    private void moveItem(int to) {
        if (editor.mayMove()) {
            moving = true;
            editor.move((ItemArray<T>) data.items(), index, to);
            moving = false;
        }
    }

    private void announce(ReorderStep step, int row) {
        int count = data.count();
        String verb = step == ReorderStep.LIFT
                ? "Picked up at"
                : step == ReorderStep.MOVE ? "Moved to" : step == ReorderStep.DROP ? "Dropped at" : "Put back at";
        String hint = step == ReorderStep.LIFT ? " Arrow keys move it, Space drops it, and Escape puts it back." : "";
        liveRegion.say(
                settings.announce == null
                        ? sentence(verb, row + 1, count, hint)
                        : settings.announce.describe(step, row + 1, count));
    }

    @JSBody(
            params = {"verb", "position", "count", "hint"},
            script = "return verb + ' position ' + position + ' of ' + count + '.' + hint;")
    private static native String sentence(String verb, int position, int count, String hint);
}
