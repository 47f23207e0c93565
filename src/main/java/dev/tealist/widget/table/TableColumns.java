package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeKeys;
import dev.tealist.data.Ints;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.page.Axis;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Edge;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's columns in the order they are shown, their widths, and which of them are in the page. */
final class TableColumns<T> extends Part<T> {
    private static final double OVERSCAN = 100;

    /** A column's cells come a few columns at a time, as a frame that touches the rows costs much the same. */
    private static final double RUNWAY = 300;

    /** Columns stay pinned only while they leave this much room for the others to be seen in. */
    private static final double MIN_LOOSE_ROOM = 80;

    /** While the keyboard is in the table, this many columns that may have controls are rendered on each side of it. */
    private static final int TAB_REACH = 25;

    private Sequence<ColumnSettings<T>> declared = new Sequence<>();
    private Sequence<TableColumn<T>> ordered = new Sequence<>();

    /** It changes whenever the columns are given anew. */
    private int version;

    /** In the order they were declared, with those that are hidden. */
    private Sequence<TableColumn<T>> all = new Sequence<>();

    private boolean grouped;

    private int pinnedAtStart;
    private int pinnedAtEnd;
    private IndexRange range = new IndexRange(0, -1);
    private int[] selected = {};
    private int kept = -1;
    /** The fields of the columns in which the user has entered something. Those stay in the page, as their rows do. */
    private final JSMap<JSObject, JSObject> edited = new JSMap<>();

    private ColumnTrack track = new ColumnTrack(new double[0], 0, 0, 0);

    private int[] shown = {};

    private boolean rightToLeft;

    private double paddingStart;

    private double paddingEnd;

    private boolean dirty;
    private double room;

    TableColumns(ViewParts<T> view) {
        super(view);
    }

    int version() {
        return version;
    }

    TableColumn<T> at(int displayIndex) {
        return ordered.get(displayIndex);
    }

    Sequence<TableColumn<T>> all() {
        return all;
    }

    /** Whether some column that is shown has a group. */
    boolean areGrouped() {
        return grouped;
    }

    /** Call it when a column has been given another width. */
    void markDirty() {
        dirty = true;
    }

    /** Matches them with the old ones by their fields. True if they are changed. */
    boolean take(Sequence<ColumnSettings<T>> columns) {
        if (columns == declared) {
            return false;
        }
        all = match(columns);
        declared = columns;
        ordered = new Sequence<>();
        grouped = false;
        pinnedAtStart = append(Edge.START);
        append(null);
        pinnedAtEnd = append(Edge.END);
        selected = new int[0];
        dirty = true;
        version++;
        return true;
    }

    /** The columns before it keep the width they have, or its edge would not stay under the pointer. */
    void resize(int displayIndex, double width) {
        boolean atEnd = track.isPinnedAtEnd(displayIndex);
        for (int other = atEnd ? displayIndex : 0; other < (atEnd ? track.count() : displayIndex); other++) {
            at(other).chosenWidth = track.widthOf(other);
        }
        at(displayIndex).chosenWidth = width;
        dirty = true;
    }

    /** Works out the widths. True if any cell must be styled anew. */
    boolean fit(HTMLElement scroller, double width) {
        boolean reversed = Dom.isRightToLeft(elements.host());
        Axis across = new Axis(true, reversed);
        JSObject style = Dom.computedStyle(scroller);
        double start = across.padding(style, false);
        double end = across.padding(style, true);
        if (!dirty
                && room == viewport.crossSize
                && reversed == rightToLeft
                && start == paddingStart
                && end == paddingEnd) {
            return false;
        }
        dirty = false;
        room = viewport.crossSize;
        rightToLeft = reversed;
        paddingStart = start;
        paddingEnd = end;
        track = pinAsFarAsFits(widths(), width);
        range = new IndexRange(0, -1);
        return true;
    }

    /** Whether the columns in the page are enough for a viewport that shows this stretch of the table. */
    boolean cover(double from, double to) {
        IndexRange needed = track.looseWithin(from - OVERSCAN, to + OVERSCAN);
        return needed.first() >= range.first() && needed.last() <= range.last();
    }

    /** Chooses the columns for a viewport that shows this stretch of the table. True if they are others. */
    boolean show(double from, double to) {
        if (!cover(from, to)) {
            IndexRange needed = track.looseWithin(from - OVERSCAN, to + OVERSCAN);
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

    void markEdited(HTMLElement field) {
        int displayIndex = displayIndexHolding(field);
        if (displayIndex >= 0 && displayIndex < ordered.size()) {
            edited.set(Js.of(at(displayIndex).settings.field), Js.of(true));
        }
    }

    void forgetEdits() {
        edited.clear();
    }

    void keep(int displayIndex) {
        kept = displayIndex;
    }

    /** Drops the columns that {@link #show} would leave in the page for being there already. */
    void chooseAnew() {
        range = new IndexRange(0, -1);
    }

    /** The place of the column whose cell holds this node, or -1. */
    int displayIndexHolding(@Nullable JSObject node) {
        for (JSObject step = node; step != null; step = Dom.parent(step)) {
            JSObject row = Dom.parent(step);
            JSObject section = row == null ? null : Dom.parent(row);
            if (section != null && Dom.parent(section) == elements.widget()) {
                return (int) Dom.numberAttribute(step, "aria-colindex") - 1;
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
        boolean selects = Dom.selects(Dom.selectedRange(table), table);
        selected = !selects ? new int[0] : selected.length > 0 ? selected : shown;
        int focused = displayIndexOfFocus();
        Ints held = new Ints();
        held.add(kept);
        for (int column = 0; Js.number(edited, "size") > 0 && column < ordered.size(); column++) {
            if (edited.has(Js.of(at(column).settings.field))) {
                held.add(column);
            }
        }
        for (int column : selected) {
            held.add(column);
        }
        if (focused >= 0) {
            held.add(0);
            held.add(focused - 1);
            held.add(focused);
            held.add(focused + 1);
            held.add(track.count() - 1);
        }
        HTMLElement active = Dom.focusedNear(table);
        if (kept < 0
                && active != null
                && Dom.contains(elements.host(), active)
                && Events.matches(active, ":focus-visible")) {
            addWithControls(held, focused, 1);
            addWithControls(held, focused < 0 ? ordered.size() : focused, -1);
        }
        return held.toArray();
    }

    private void addWithControls(Ints held, int from, int step) {
        int left = TAB_REACH;
        for (int column = from + step; column >= 0 && column < ordered.size() && left > 0; column += step) {
            if (at(column).settings.mayHaveControls()) {
                held.add(column);
                left--;
            }
        }
    }

    /** The cells may still be labelled with the places that the columns had before, so this goes by the field. */
    private int displayIndexOfFocus() {
        HTMLElement focused = Dom.focusedNear(elements.widget());
        int displayIndex = displayIndexHolding(focused);
        HTMLElement cell = displayIndex < 0 || focused == null ? null : Dom.closest(focused, "[aria-colindex]");
        String field = cell == null ? null : cell.getAttribute("data-field");
        if (displayIndex < 0
                || (displayIndex < ordered.size() && Js.sameText(at(displayIndex).settings.field, field))) {
            return displayIndex;
        }
        TableColumn<T> moved = ordered.find(column -> Js.sameText(column.settings.field, field));
        return moved == null ? -1 : moved.displayIndex;
    }

    /** Columns that share a field pair up in order. */
    private Sequence<TableColumn<T>> match(Sequence<ColumnSettings<T>> columns) {
        KeyTable firstWithField = new NativeKeys(settings -> Js.of(((ColumnSettings<?>) settings).field));
        int[] nextWithField = new int[all.size()];
        for (int place = all.size() - 1; place >= 0; place--) {
            nextWithField[place] = firstWithField.get(all.get(place).settings);
            firstWithField.put(all.get(place).settings, place);
            all.get(place).displayIndex = -1;
        }
        Sequence<TableColumn<T>> matched = new Sequence<>();
        for (int i = 0; i < columns.size(); i++) {
            ColumnSettings<T> settings = columns.get(i);
            int old = firstWithField.get(settings);
            matched.add(old < 0 ? new TableColumn<>(settings) : all.get(old));
            matched.get(i).setSettings(settings);
            firstWithField.put(settings, old < 0 ? -1 : nextWithField[old]);
        }
        return matched;
    }

    private int append(@Nullable Edge pinned) {
        int before = ordered.size();
        for (int i = 0; i < all.size(); i++) {
            if (declared.get(i).pinned == pinned && !declared.get(i).hidden) {
                all.get(i).displayIndex = ordered.size();
                ordered.add(all.get(i));
                grouped |= declared.get(i).group != null;
            }
        }
        return ordered.size() - before;
    }

    private double[] widths() {
        double[] widths = new double[ordered.size()];
        double[] least = new double[widths.length];
        double[] most = new double[widths.length];
        boolean limited = false;
        for (int displayIndex = 0; displayIndex < widths.length; displayIndex++) {
            widths[displayIndex] = at(displayIndex).width();
            least[displayIndex] = at(displayIndex).settings.minWidth;
            most[displayIndex] = at(displayIndex).settings.maxWidth;
            limited |= least[displayIndex] > 0 || most[displayIndex] > 0;
        }
        return limited ? ColumnTrack.withinLimits(widths, least, most, room) : widths;
    }

    /** In a narrow viewport, the columns at the end come loose first, and then those at the start. */
    private ColumnTrack pinAsFarAsFits(double[] widths, double viewport) {
        ColumnTrack whole = new ColumnTrack(widths, pinnedAtStart, pinnedAtEnd, room);
        int start = pinnedAtStart;
        int end = pinnedAtEnd;
        while (start + end > 0
                && whole.total() > viewport + 1
                && whole.startOf(start) + whole.total() - whole.startOf(whole.count() - end)
                        > viewport - MIN_LOOSE_ROOM) {
            start -= end > 0 ? 0 : 1;
            end -= end > 0 ? 1 : 0;
        }
        return start + end == pinnedAtStart + pinnedAtEnd ? whole : new ColumnTrack(widths, start, end, room);
    }

    /** Whether a framework makes, orders and removes the cells. */
    boolean areCellsRendered() {
        return elements.areRendered();
    }

    boolean hasPinned() {
        return pinnedAtStart + pinnedAtEnd > 0;
    }
}
