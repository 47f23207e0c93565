package dev.tealist.plugin.animation;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Animates a change of data. The layout is final at once; rows then slide in from where they were, new ones fade in
 * and removed ones fade out, all on the compositor.
 */
final class AnimationPlugin<T> extends Plugin<T> implements ViewSlots.Departures<T> {
    private static final double DURATION_MS = 200;

    /** The rows that were in the page before the change. */
    private final Sequence<Placed<Row<T>>> before = new Sequence<>();

    /** Whether elements may still be animated, which must end when they leave. */
    private double animatedUntil;
    /** A change is waiting to be animated. */
    private boolean pending;

    /** The stretch of indexes that holds what it has added. */
    private int addedStart;

    private int addedEnd;

    /** The removed rows that are about to fade out. */
    private final Sequence<Placed<RowElement<T>>> leaving = new Sequence<>();

    /** Removes the rows that are fading out. */
    private final Cleanup fading = new Cleanup();

    private int fadingCount;

    /** {@code start} is the distance from the viewport's start. */
    private static final class Placed<V> {
        final V subject;
        final double start;

        Placed(V subject, double start) {
            this.subject = subject;
            this.start = start;
        }
    }

    AnimationPlugin(ViewParts<T> view) {
        super(view, Rank.ANIMATION);
        slots.departures = this;
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        if (change.isInPlace()) {
            return;
        }
        boolean enabled =
                data.settings().find(Rank.ANIMATION) instanceof AnimationSettings<T> options && options.enabled;
        if (!pending && enabled && passes.isDisplayed() && clock.allowsMotion()) {
            pending = true;
            addedStart = Integer.MAX_VALUE;
            addedEnd = 0;
            for (Row<T> row = list.first(); row != null; row = row.next) {
                if (row.index >= 0) {
                    before.add(new Placed<>(row, startOf(row, navigator.position())));
                }
            }
        }
        if (pending) {
            addedEnd += addedEnd > change.start ? change.added - change.removed : 0;
            addedStart = Math.min(addedStart, change.added > 0 || addedEnd > 0 ? change.start : addedStart);
            addedEnd = Math.max(addedEnd, change.added > 0 ? change.start + change.added : 0);
        }
    }

    @Override
    public boolean adopt(Row<T> row, RowElement<T> element) {
        if (clock.now() < animatedUntil) {
            Dom.cancelAnimations(element.node());
        }
        if (!pending
                || passes.isDestroyed()
                || row.index >= 0
                || !(startBeforeChange(row) < viewport.size && startBeforeChange(row) > -row.extent)) {
            return false;
        }
        leaving.add(new Placed<>(element, startBeforeChange(row) - row.marginStart));
        rows.stopObserving(element);
        HTMLElement node = element.takeNode();
        node.removeAttribute("data-index");
        node.setAttribute("inert", "");
        Dom.style(node, "position", "absolute");
        Dom.style(node, elements.axis().horizontal() ? "insetBlock" : "insetInline", "0");
        Dom.insertBefore(elements.spacer(), node, null);
        return true;
    }

    @Override
    public void afterLayout(Update update) {
        if (!pending) {
            return;
        }
        pending = false;
        animatedUntil = clock.now() + 2 * DURATION_MS;
        double position = navigator.position();
        leaving.forEach(row -> fadeOut(row.subject, mapping.spacerOffset() + row.start));
        leaving.truncate(0);
        // A row that has only now come into the page moves with the nearest one that was there.
        double distance = Double.NaN;
        for (Row<T> row = list.first(); row != null && Double.isNaN(distance); row = row.next) {
            distance = moved(row, position);
        }
        for (Row<T> row = list.first(); row != null; row = row.next) {
            boolean isNew = Double.isNaN(moved(row, position));
            distance = isNew ? distance : moved(row, position);
            if (row.element != null && isNew && row.index >= addedStart && row.index < addedEnd) {
                fade(row.element.node(), 0, DURATION_MS);
            } else if (Math.abs(distance) >= 1) {
                slide(slots.stickyRows.contains(row) ? null : row.element, distance);
                slide(row.header() == null || row.header().isRepeated() ? null : row.header(), distance);
            }
        }
        before.truncate(0);
    }

    @Override
    public void destroy() {
        leaving.forEach(row -> row.subject.releaseItem());
        fading.run();
    }

    /** From the viewport's start. NaN for a row that was not in the page. */
    private double startBeforeChange(Row<T> row) {
        Placed<Row<T>> known = before.find(other -> other.subject == row);
        return known == null ? Double.NaN : known.start;
    }

    private double startOf(Row<T> row, double position) {
        return sizes.offsetOf(row.index) + row.insetBeforeBox - position;
    }

    /** How far back the row was. NaN for one that was not in the page, or is offscreen. */
    private double moved(Row<T> row, double position) {
        return navigator.rendered().contains(row.index) ? startBeforeChange(row) - startOf(row, position) : Double.NaN;
    }

    private void slide(@Nullable RowElement<T> element, double distance) {
        if (element != null) {
            double along = elements.axis().sign() * distance;
            boolean horizontal = elements.axis().horizontal();
            slide(element.node(), horizontal ? along : 0, horizontal ? 0 : along, DURATION_MS);
        }
    }

    private void fadeOut(RowElement<T> element, double start) {
        // Again, as a row that was stuck has been let go since.
        Dom.style(element.node(), "position", "absolute");
        Dom.stylePx(element.node(), elements.axis().start(), start);
        Cleanup removal = new Cleanup();
        removal.add(() -> {
            element.releaseItem();
            Dom.remove(element.node());
        });
        fadingCount++;
        fading.add(removal);
        whenOver(fade(element.node(), 1, DURATION_MS), Js.function(ignored -> {
            removal.run();
            if (--fadingCount == 0) {
                fading.run();
            }
        }));
    }

    /** Added to any slide that is under way, so that one change after another does not jerk. */
    @JSBody(
            params = {"e", "x", "y", "ms"},
            script =
                    "return e.animate({ translate: [x + 'px ' + y + 'px', '0 0'] }, { id: 'tealist', duration: ms, easing: 'ease-out', composite: 'add' });")
    private static native JSObject slide(HTMLElement e, double x, double y, double ms);

    /** The element is transparent at {@code when}: 0 for the start, 1 for the end. */
    @JSBody(
            params = {"e", "when", "ms"},
            script = "return e.animate([{ opacity: 0, offset: when }], { id: 'tealist', duration: ms });")
    private static native JSObject fade(HTMLElement e, double when, double ms);

    @JSBody(
            params = {"animation", "f"},
            script = "animation.finished.then(f, f);")
    private static native void whenOver(JSObject animation, JSObject f);
}
