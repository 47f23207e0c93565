package dev.tealist.plugin.reorder;

import dev.tealist.browser.Dom;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.spi.Plugin;
import dev.tealist.types.ReorderStep;
import dev.tealist.view.View;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** An item on its way to another place. It moves in the data at each step, so every layout shows it by itself. */
public final class MoveInProgress<T> extends Plugin<T> {
    /** Where it is now, or -1 while nothing is carried. */
    public int index = -1;

    private final ReorderSettings settings;
    private final HTMLElement liveRegion;
    private int origin;
    private boolean moving;

    public MoveInProgress(View<T> view, ReorderSettings settings) {
        super(view);
        this.settings = settings;
        liveRegion = view.skeleton.createPart(
                view.skeleton.spacer,
                "div",
                "announcement",
                "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none");
        liveRegion.setAttribute("aria-live", "assertive");
        liveRegion.setAttribute("aria-atomic", "true");
    }

    public void lift(int row) {
        index = row;
        origin = row;
        announce(ReorderStep.LIFT, row);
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
        index = -1;
        announce(cancelled ? ReorderStep.CANCEL : ReorderStep.DROP, to);
        if (to != origin && settings.onReorder != null) {
            settings.onReorder.onReorder(origin, to);
        }
    }

    @Override
    public void beforeChange(Change change) {
        if (index >= 0) {
            index = change.newIndex(index);
            // Its old place is told by the neighbour that has taken it.
            int place = moving ? origin : change.newIndex(origin);
            origin = Math.min(place == Change.GONE ? change.start : place, view.items.size() - 1);
        }
    }

    @Override
    public void afterPass() {
        if (liveRegion.getParentNode() == null && !view.destroyed) {
            view.skeleton.spacer.appendChild(liveRegion);
        }
    }

    @Override
    public void destroy() {
        Dom.remove(liveRegion);
    }

    private boolean move(int to) {
        if (!view.editor.mayMove() || view.destroyed) {
            return false;
        }
        view.flushForInput();
        // Among the rows in sight, it is the scroll position that must stay, and not the reader's item.
        int above = Math.min(Math.min(index, to), view.navigator.visible().first());
        boolean inSight = view.navigator.rendered().contains(index)
                && view.navigator.rendered().contains(to);
        double offset = view.sizes.offsetOf(above) - view.navigator.position();
        moving = true;
        view.editor.move((ItemArray<T>) view.items, index, to);
        moving = false;
        if (inSight) {
            view.navigator.setAnchor(above, offset);
        }
        return true;
    }

    private void announce(ReorderStep step, int row) {
        int count = view.items.size();
        String verb = step == ReorderStep.LIFT
                ? "Picked up at"
                : step == ReorderStep.MOVE ? "Moved to" : step == ReorderStep.DROP ? "Dropped at" : "Put back at";
        String hint = step == ReorderStep.LIFT ? " Arrow keys move it, Space drops it, and Escape puts it back." : "";
        liveRegion.setTextContent(
                settings.announce == null
                        ? sentence(verb, row + 1, count, hint)
                        : settings.announce.describe(step, row + 1, count));
    }

    @JSBody(
            params = {"verb", "position", "count", "hint"},
            script = "return verb + ' position ' + position + ' of ' + count + '.' + hint;")
    private static native String sentence(String verb, int position, int count, String hint);
}
