package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.page.Axis;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Edge;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's columns in the order they are shown, their widths, and which of them are in the page. */
public final class TableColumns<T> {
    private static final double OVERSCAN = 100;

    /** A column's cells come a few columns at a time, as a frame that touches the rows costs much the same. */
    private static final double RUNWAY = 200;

    private final Geometry geometry;
    private final ViewElements elements;
    private Sequence<ColumnSettings<T>> given = new Sequence<>();
    private Sequence<ColumnSettings<T>> ordered = new Sequence<>();

    /** For each column as given, its place among those shown. */
    private int[] places = {};

    /** NaN for a share of the free width. */
    private double[] widths = {};

    private int pinnedAtStart;
    private int pinnedAtEnd;
    private IndexRange range = new IndexRange(0, -1);
    private int[] selected = {};

    private ColumnTrack track = new ColumnTrack(widths, 0, 0, 0);

    private int[] shown = {};

    private boolean rightToLeft;

    private double paddingStart;

    private double paddingEnd;

    private boolean stale;
    private double room;

    public TableColumns(ViewParts<T> view) {
        geometry = view.geometry();
        elements = view.elements();
    }

    public ColumnSettings<T> at(int place) {
        return ordered.get(place);
    }

    public int placeOf(int givenIndex) {
        return places[givenIndex];
    }

    /** True if they are changed. A column that the reader has resized keeps its width unless it is given another. */
    public boolean take(Sequence<ColumnSettings<T>> columns) {
        if (columns == given) {
            return false;
        }
        Sequence<ColumnSettings<T>> old = ordered;
        double[] oldWidths = widths;
        given = columns;
        ordered = new Sequence<>();
        places = new int[columns.size()];
        widths = new double[columns.size()];
        pinnedAtStart = append(Edge.START);
        append(null);
        pinnedAtEnd = append(Edge.END);
        for (int i = 0; i < old.size(); i++) {
            for (int place = 0; !isSame(oldWidths[i], old.get(i).width) && place < widths.length; place++) {
                if (Js.sameText(at(place).field, old.get(i).field) && isSame(at(place).width, old.get(i).width)) {
                    widths[place] = oldWidths[i];
                }
            }
        }
        stale = true;
        return true;
    }

    /** The columns before it keep the width they have, or its edge would not stay under the pointer. */
    public void resize(int place, double width) {
        boolean atEnd = track.isPinnedAtEnd(place);
        for (int other = atEnd ? place : 0; other < (atEnd ? widths.length : place); other++) {
            widths[other] = track.widthOf(other);
        }
        widths[place] = width;
        stale = true;
    }

    /** Works out the widths. True if any cell must be styled anew. */
    public boolean fit(HTMLElement scroller) {
        boolean reversed = Dom.isRightToLeft(elements.host());
        Axis across = new Axis(true, reversed);
        JSObject style = Dom.computedStyle(scroller);
        double start = across.padding(style, false);
        double end = across.padding(style, true);
        if (!stale
                && room == geometry.viewport().crossSize
                && reversed == rightToLeft
                && start == paddingStart
                && end == paddingEnd) {
            return false;
        }
        stale = false;
        room = geometry.viewport().crossSize;
        rightToLeft = reversed;
        paddingStart = start;
        paddingEnd = end;
        track = new ColumnTrack(widths, pinnedAtStart, pinnedAtEnd, room);
        range = new IndexRange(0, -1);
        return true;
    }

    /** Chooses the columns for a viewport that shows this stretch of the table. True if they are others. */
    public boolean show(double from, double to) {
        IndexRange needed = track.looseWithin(from - OVERSCAN, to + OVERSCAN);
        if (needed.first() < range.first() || needed.last() > range.last()) {
            boolean forward = range.contains(needed.first());
            boolean backward = range.contains(needed.last());
            range = track.looseWithin(
                    from - OVERSCAN - (backward ? RUNWAY : 0), to + OVERSCAN + (forward ? RUNWAY : 0));
        }
        int[] next = track.shown(range, held());
        boolean changed = next.length != shown.length;
        for (int i = 0; !changed && i < next.length; i++) {
            changed = next[i] != shown[i];
        }
        shown = changed ? next : shown;
        return changed;
    }

    /** The place of the column whose cell holds this node, or -1. */
    public int placeHolding(@Nullable JSObject node) {
        for (JSObject step = node; step != null; step = Dom.parent(step)) {
            JSObject row = Dom.parent(step);
            JSObject section = row == null ? null : Dom.parent(row);
            if (section != null && Dom.parent(section) == elements.widget()) {
                return (int) Dom.length(step, "ariaColIndex") - 1;
            }
        }
        return -1;
    }

    /** It is another object whenever any cell must be styled anew. */
    ColumnTrack track() {
        return track;
    }

    /** It is another array whenever it has changed. */
    int[] shown() {
        return shown;
    }

    boolean isRightToLeft() {
        return rightToLeft;
    }

    /** The padding of what scrolls sideways, which sticky cells are placed from. */
    double paddingStart() {
        return paddingStart;
    }

    double paddingEnd() {
        return paddingEnd;
    }

    /** The columns that were in the page when text was selected; the focused one, and wherever Tab may go from it. */
    private int[] held() {
        HTMLElement table = elements.widget();
        JSObject selection = Dom.selectionNear(table);
        boolean selects = Dom.selectsText(selection) && Dom.selects(selection, table);
        selected = !selects ? new int[0] : selected.length > 0 ? selected : shown;
        int focused = placeHolding(Dom.focusedNear(table));
        int[] near = focused < 0 ? new int[0] : new int[] {0, focused - 1, focused, focused + 1, track.count() - 1};
        int[] held = new int[selected.length + near.length];
        for (int i = 0; i < held.length; i++) {
            held[i] = i < near.length ? near[i] : selected[i - near.length];
        }
        return held;
    }

    private int append(@Nullable Edge pinned) {
        int before = ordered.size();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).pinned == pinned) {
                places[i] = ordered.size();
                widths[ordered.size()] = given.get(i).width;
                ordered.add(given.get(i));
            }
        }
        return ordered.size() - before;
    }

    private static boolean isSame(double width, double other) {
        return width == other || (Double.isNaN(width) && Double.isNaN(other));
    }
}
