package dev.tealist.plugin.animation;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Plugin;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Animates a change of data. The layout is final at once; rows then slide in from where they were, new ones fade in
 * and removed ones fade out, all on the compositor.
 */
public final class AnimationPlugin<T> extends Plugin<T> {
    private static final double DURATION_MS = 200;

    /** A change is waiting to be animated. */
    private boolean armed;

    /** The stretch of indexes that holds what it has added. */
    private int addedStart;

    private int addedEnd;

    /** Removed rows that have just been adopted, and those that are fading. */
    private @Nullable Row<T> leaving;

    private final Cleanup fading = new Cleanup();
    private int fadingCount;

    public AnimationPlugin(View<T> view) {
        super(view);
    }

    @Override
    public void beforeChange(Change change) {
        if (!armed && view.settings.animate && view.displayed && !Dom.prefersReducedMotion()) {
            armed = true;
            addedStart = Integer.MAX_VALUE;
            addedEnd = 0;
            for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
                row.wasAt = row.index < 0 ? Double.NaN : startOf(row, view.navigator.position());
            }
        }
        if (armed) {
            addedEnd += addedEnd > change.start ? change.added - change.removed : 0;
            addedStart = Math.min(addedStart, change.added > 0 || addedEnd > 0 ? change.start : addedStart);
            addedEnd = Math.max(addedEnd, change.added > 0 ? change.start + change.added : 0);
        }
    }

    @Override
    public boolean adopt(Row<T> row, RowElement<T> cell) {
        if (cell.animation != null) {
            Dom.cancelAnimation(cell.animation);
        }
        if (!armed
                || view.destroyed
                || row.index >= 0
                || !(row.wasAt < view.viewport.size && row.wasAt > -row.extent)) {
            return false;
        }
        Row<T> ghost = new Row<>(Change.GONE);
        ghost.cell = cell;
        ghost.wasAt = row.wasAt - row.margin;
        ghost.next = leaving;
        leaving = ghost;
        view.watcher.unobserve(cell);
        HTMLElement element = cell.element;
        element.removeAttribute("data-index");
        element.setAttribute("inert", "");
        Dom.style(element, "position", "absolute");
        Dom.style(element, view.axis.horizontal() ? "insetBlock" : "insetInline", "0");
        Dom.place(view.skeleton.spacer, element, null);
        return true;
    }

    @Override
    public void place(double position) {
        if (!armed) {
            return;
        }
        armed = false;
        for (; leaving != null; leaving = leaving.next) {
            if (leaving.cell != null) {
                fadeOut(leaving.cell, view.scrollbar.thumb + leaving.wasAt);
            }
        }
        // A row that has only now come into the page moves with the nearest one that was there.
        double distance = Double.NaN;
        for (Row<T> row = view.rows.list.first(); row != null && Double.isNaN(distance); row = row.next) {
            distance = moved(row, position);
        }
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            boolean isNew = Double.isNaN(moved(row, position));
            distance = isNew ? distance : moved(row, position);
            if (row.cell != null && isNew && row.index >= addedStart && row.index < addedEnd) {
                row.cell.animation = fade(row.cell.element, 0, DURATION_MS);
            } else if (Math.abs(distance) >= 1) {
                slide(row.sticky ? null : row.cell, distance);
                slide(row.continues ? null : row.header, distance);
            }
        }
    }

    @Override
    public void destroy() {
        for (; leaving != null; leaving = leaving.next) {
            if (leaving.cell != null) {
                leaving.cell.releaseItem();
            }
        }
        fading.run();
    }

    private double startOf(Row<T> row, double position) {
        return view.sizes.offsetOf(row.index) + row.lead - position;
    }

    /** How far back the row was. NaN for one that was not in the page, or is parked. */
    private double moved(Row<T> row, double position) {
        return view.navigator.rendered().contains(row.index) ? row.wasAt - startOf(row, position) : Double.NaN;
    }

    private void slide(@Nullable RowElement<T> cell, double distance) {
        if (cell != null) {
            double along = view.axis.sign() * distance;
            boolean horizontal = view.axis.horizontal();
            cell.animation = slide(cell.element, horizontal ? along : 0, horizontal ? 0 : along, DURATION_MS);
        }
    }

    private void fadeOut(RowElement<T> cell, double start) {
        Dom.stylePx(cell.element, view.axis.start(), start);
        Cleanup ghost = new Cleanup();
        ghost.add(() -> {
            cell.releaseItem();
            Dom.remove(cell.element);
        });
        fadingCount++;
        fading.add(ghost::run);
        whenOver(fade(cell.element, 1, DURATION_MS), Js.function(ignored -> {
            ghost.run();
            if (--fadingCount == 0) {
                fading.run();
            }
        }));
    }

    /** Added to any slide that is under way, so that one change after another does not jerk. */
    @JSBody(
            params = {"e", "x", "y", "ms"},
            script =
                    "return e.animate({ translate: [x + 'px ' + y + 'px', '0 0'] }, { duration: ms, easing: 'ease-out', composite: 'add' });")
    private static native JSObject slide(HTMLElement e, double x, double y, double ms);

    /** The element is transparent at {@code when}: 0 for the start, 1 for the end. */
    @JSBody(
            params = {"e", "when", "ms"},
            script = "return e.animate([{ opacity: 0, offset: when }], ms);")
    private static native JSObject fade(HTMLElement e, double when, double ms);

    @JSBody(
            params = {"animation", "f"},
            script = "animation.finished.then(f, f);")
    private static native void whenOver(JSObject animation, JSObject f);
}
