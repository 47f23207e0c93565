package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.engine.Anchor;
import dev.tealist.page.Axis;
import dev.tealist.page.InSight;
import dev.tealist.page.Row;
import dev.tealist.spi.BasePart;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Keeps the line that is being read still when the inside of a tall row changes. After each layout it notes the first
 * thing in sight in the anchor's row. When that row is measured again, the anchor moves by as much as that thing has.
 */
public final class ReadingLine<T> extends BasePart<T> {
    /** While the rows move, one with less than this out of sight is held by its start, which costs nothing to track. */
    private static final double MIN_HIDDEN = 120;

    /** A row's inside can change while its size does not, as when one fold closes and another opens. */
    private final Observer changes;

    private @Nullable Row<T> row;
    private double rowSize;

    /** Little of the row is hidden. If its size stays, what moves in it is then an animation, as when rows are sorted. */
    private boolean needsResize;

    /** An element or a text. */
    private @Nullable JSObject node;

    /** In a text, the offset of the first character in sight. */
    private int character;

    private double distanceInRow;

    public ReadingLine(BasePart<T> view) {
        super(view);
        changes = Observer.ofMutations(Js.function(passes.requester()));
    }

    /** Call it before a layout. The row may have changed since the last one, though no observer has said so yet. */
    public void recheck() {
        if (node != null && row != null) {
            row.measureAgain();
        }
    }

    public void forget() {
        if (node != null) {
            node = null;
            changes.disconnect();
        }
    }

    /** Call it when the layout is done. True if there is a line to hold. */
    public boolean find(boolean scrolling) {
        Anchor anchor = navigator.anchor();
        double hidden = viewport.cover - anchor.offset();
        row = hidden < (scrolling ? MIN_HIDDEN : 1) ? null : list.at(anchor.index());
        forget();
        if (row == null || row.element == null || slots.stickyRows.contains(row)) {
            return false;
        }
        Axis axis = elements.axis();
        HTMLElement element = row.element.node();
        rowSize = row.boxSize;
        needsResize = hidden < MIN_HIDDEN;
        double edge = axis.paintedStart(element) + (hidden - row.insetBeforeBox) * scaleOf(element);
        JSObject found = InSight.firstAmongChildren(element, axis, edge, Double.POSITIVE_INFINITY);
        if (found != null) {
            character = Dom.isElement(found) ? -1 : firstCharacterPast(found, edge);
            distanceInRow = distanceOf(found, element);
            changes.observeChanges(element, true);
        }
        node = found;
        return found != null;
    }

    /** Call it when a row's box has been measured. */
    void hold(Row<T> measured, HTMLElement element) {
        if (measured != row
                || navigator.destination() != null
                || navigator.anchor().index() != measured.index) {
            return;
        }
        if (needsResize && measured.boxSize == rowSize) {
            return;
        }
        boolean shrank = measured.boxSize < rowSize;
        rowSize = measured.boxSize;
        double offset = navigator.anchor().offset();
        double distance = node == null ? Double.NaN : distanceOf(node, element);
        if (!Double.isNaN(distance)) {
            offset -= distance - distanceInRow;
            distanceInRow = distance;
        }
        double extent = measured.insetBeforeBox + rowSize;
        if (shrank && offset + extent < viewport.cover + 1) {
            // All of the row would be out of sight. Show it, or as much of its end as fits.
            offset = Math.min(viewport.cover, viewport.size - extent);
        }
        navigator.setAnchor(measured.index, offset);
    }

    /** NaN for a node that has been removed or hidden. */
    private double distanceOf(JSObject content, HTMLElement element) {
        Axis axis = elements.axis();
        JSObject box = InSight.boxOf(content, character);
        return Js.number(box, axis.size()) > 0
                ? (axis.startOf(box) - axis.paintedStart(element)) / scaleOf(element) - slideOf(content, element)
                : Double.NaN;
    }

    /** A drag-and-drop library slides all that is in a row by a transform, which is no change inside it. */
    private double slideOf(JSObject content, HTMLElement element) {
        HTMLElement child = Dom.related(element, "firstElementChild");
        Axis axis = elements.axis();
        return child != null && Dom.contains(child, content)
                ? axis.sign() * translationOf(Dom.computedStyle(child), axis.horizontal() ? 0 : 1)
                : 0;
    }

    private double scaleOf(HTMLElement element) {
        Axis axis = elements.axis();
        return Js.number(element.getBoundingClientRect(), axis.size())
                / axis.boxSize(element, Dom.computedStyle(element));
    }

    private int firstCharacterPast(JSObject text, double edge) {
        int low = 0;
        for (int high = (int) Js.number(text, "length") - 1; low < high; ) {
            int middle = (low + high) >> 1;
            if (endOfCharacter(text, middle, high) > edge + 0.5) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        // A space may end up at the end of the line before, when the text wraps differently.
        return firstLetterFrom(text, low);
    }

    /** White space that is collapsed has no box, so this goes by the next letter. */
    private double endOfCharacter(JSObject text, int at, int last) {
        return elements.axis().endOf(InSight.boxOf(text, Math.min(last, firstLetterFrom(text, at))));
    }

    /** A computed transform is "none", or a matrix of 6 or 16 numbers. The coordinate is 0 for x and 1 for y. */
    @JSBody(
            params = {"style", "coordinate"},
            script =
                    "var m = style.transform.split(','); return parseFloat(m[(m.length > 6 ? 12 : 4) + coordinate]) || 0;")
    private static native double translationOf(JSObject style, int coordinate);

    @JSBody(
            params = {"text", "at"},
            script = "while (at < text.length - 1 && text.data[at] <= ' ') at++; return at;")
    private static native int firstLetterFrom(JSObject text, int at);
}
