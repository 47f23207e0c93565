package dev.tealist.widget.table;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.engine.Numbers;
import dev.tealist.input.ColumnResizer;
import dev.tealist.input.SortButton;
import dev.tealist.input.SortOrder;
import dev.tealist.interop.SavedColumns;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * What the titles of a server's table ask for by their attributes: sorting, widths, resizing, pinning and alignment. The rows' cells are
 * styled by rules, so that a row which a script swaps in needs nothing done to it.
 */
public final class ServerColumns<T> extends Part<T> implements ViewSlots.Columns<T> {
    private static int tablesSoFar;

    private static final class Title {
        final HTMLElement cell;
        final int column;

        /** What it sorts by, or else its column's number. A saved width has this name. */
        final String field;

        /** The width that the user has given it, or else the server. NaN for a share of what is free. */
        double width;

        boolean isResized;

        Title(HTMLElement cell, int column) {
            this.cell = cell;
            this.column = column;
            field = cell.hasAttribute("data-sort") ? cell.getAttribute("data-sort") : Text.of(column);
            width = cell.hasAttribute("data-width")
                    ? Checks.extent("data-width", Dom.numberAttribute(cell, "data-width"))
                    : Double.NaN;
        }
    }

    private final HTMLElement table;
    private final HTMLElement head;
    private final Runnable onSort;
    private final Sequence<Title> titles = new Sequence<>();
    private final Cleanup rules = new Cleanup();
    private final int tableNumber = ++tablesSoFar;
    private final int count;
    private Sort[] sort = {};
    private Sort[] sortOption;
    private boolean dirty = true;

    ServerColumns(ViewParts<T> view, HTMLElement table, HTMLElement head, Runnable onSort) {
        super(view);
        this.table = table;
        this.head = head;
        this.onSort = onSort;
        sortOption = settings().sort;
        Dom.setAttribute(table, "data-server-table", tableNumber);
        count = findTitles();
        Dom.putAttribute(head, "data-spans-rows", head.querySelector("[rowspan]") == null ? null : "");
        Resizer resizer = new Resizer();
        titles.forEach(title -> {
            if (Events.matches(title.cell, "[data-sort][aria-sort$=scending]")) {
                sort = new Sort[] {new Sort(title.field, Events.matches(title.cell, "[aria-sort=descending]"))};
            }
            if (title.cell.hasAttribute("data-sort")) {
                addControl(title, SortButton.create(elements, title.cell));
            }
            if (title.cell.hasAttribute("data-resizable")) {
                addControl(title, resizer.create(title.cell));
            }
        });
        SortButton.listen(head, lifetime, this::sortBy);
        lifetime.add(rules);
    }

    /** Whether the user can sort by this field, or for null by any. */
    public boolean sortsBy(@Nullable String field) {
        return titles.any(
                title -> title.cell.hasAttribute("data-sort") && (field == null || Js.sameText(title.field, field)));
    }

    public Sort[] sort() {
        return sort;
    }

    /** Shows the sort, and tells nobody. */
    public void setSort(Sort[] next) {
        sort = next;
        dirty = true;
        passes.request();
    }

    int count() {
        return count;
    }

    void settingsChanged() {
        if (sortOption != settings().sort) {
            sortOption = settings().sort;
            setSort(sortOption);
            onSort.run();
        }
    }

    /** True if the head may have another size. */
    boolean update(double spacing) {
        boolean changed = dirty;
        dirty = false;
        if (changed) {
            titles.forEach(this::decorate);
        }
        String wanted = Text.join(widthRule(), cellRules(spacing));
        if (rules.renewFor(Js.of(wanted))) {
            elements.addRules(wanted, rules);
            changed = true;
        }
        return changed;
    }

    @Override
    public void saveTo(JSObject state) {
        NativeArray widths = NativeArray.create();
        titles.filter(title -> title.isResized)
                .forEach(title -> widths.push(NativeArray.of(Js.of(title.field), Js.of(title.width))));
        SavedColumns.write(state, sort, widths);
    }

    @Override
    public boolean restoreFrom(JSObject state) {
        titles.filter(title -> SavedColumns.widthIn(state, title.field) > 0)
                .forEach(title -> setWidth(title, SavedColumns.widthIn(state, title.field)));
        Sort[] saved = SavedColumns.sortIn(state, this::sortsBy);
        if (saved == null || SortOrder.areSame(saved, sort)) {
            return false;
        }
        setSort(saved);
        Js.queueMicrotask(Js.function(unused -> onSort.run()));
        return true;
    }

    /** Returns the number of columns. A cell that spans rows takes its columns from the rows below. */
    private int findTitles() {
        Ints firstFreeRow = new Ints();
        Elements headRows = Elements.childrenOf(head);
        for (int row = 0; row < headRows.getLength(); row++) {
            Dom.setAttribute(headRows.get(row), "aria-rowindex", row + 1);
            Elements cells = Elements.in(headRows.get(row), ":scope>:is(th,td)");
            for (int i = 0, column = 0; i < cells.getLength(); i++) {
                while (column < firstFreeRow.size() && firstFreeRow.get(column) > row) {
                    column++;
                }
                titles.add(new Title(cells.get(i), column));
                int end = column + (int) Js.number(cells.get(i), "colSpan");
                firstFreeRow.resize(Math.max(end, firstFreeRow.size()));
                for (; column < end; column++) {
                    firstFreeRow.set(column, row + (int) Js.number(cells.get(i), "rowSpan"));
                }
            }
        }
        return firstFreeRow.size();
    }

    private void addControl(Title title, HTMLElement control) {
        control.setAttribute("data-tealist-transient", "");
        control.setAttribute("aria-label", Text.trim(title.cell.getTextContent()));
    }

    private void sortBy(JSObject event) {
        Title title = titleOf(event);
        if (title != null && title.cell.hasAttribute("data-sort") && SortButton.isMeant(event, title.cell, true)) {
            setSort(SortOrder.cycle(sort, title.field, Events.flag(event, "shiftKey")));
            onSort.run();
            if (settings().onSort != null) {
                settings().onSort.accept(sort);
            }
        }
    }

    private @Nullable Title titleOf(JSObject event) {
        return titles.find(title -> Dom.contains(title.cell, Events.target(event)));
    }

    private void decorate(Title title) {
        HTMLElement button = title.cell.querySelector(SortButton.SELECTOR);
        if (button != null) {
            SortButton.show(title.cell, button, sort, title.field);
        }
        if (title.width >= 0) {
            Dom.stylePx(columnElement(title), "width", title.width);
        }
        HTMLElement handle = title.cell.querySelector(ColumnResizer.SELECTOR);
        if (handle != null) {
            ColumnResizer.show(
                    handle, isPinnedAtEnd(title), ColumnSettings.NARROWEST, ColumnSettings.WIDEST, widthOf(title));
        }
    }

    /** A fixed layout takes widths from the {@code col} elements, or else from the first row alone. */
    private HTMLElement columnElement(Title title) {
        if (table.querySelector(":scope>colgroup") == null) {
            HTMLElement group = elements.create("colgroup");
            group.setAttribute("data-tealist-transient", "");
            for (int column = 0; column < count; column++) {
                group.appendChild(elements.create("col"));
            }
            Dom.insertBefore(table, group, head);
        }
        Elements columns = Elements.in(table, ":scope>colgroup>col");
        return columns.getLength() == count ? columns.get(title.column) : title.cell;
    }

    /** A fixed layout would leave nothing for the columns with no width, and stretch the others if there are none such. */
    private String widthRule() {
        double total = 0;
        boolean isAllFixed = true;
        for (int column = 0; column < count; column++) {
            int wanted = column;
            Title sized = titles.find(title -> title.column == wanted && title.width >= 0);
            total += sized == null ? ColumnTrack.MIN_SHARE : sized.width;
            isAllFixed &= sized != null;
        }
        return Text.format(
                isAllFixed
                        ? "[data-server-table='$0']{width:$1px!important}"
                        : ":where([data-server-table='$0']){min-width:$1px}",
                NativeArray.of(Js.of(tableNumber), Js.of(total)));
    }

    private String cellRules(double spacing) {
        String all =
                ":where([data-server-table] [data-sort]){cursor:pointer}:where([data-server-table] [data-resizable]){position:relative}";
        for (int i = 0; i < titles.size(); i++) {
            Title title = titles.get(i);
            if (Events.matches(title.cell, "[data-align=start],[data-align=center],[data-align=end]")) {
                all = Text.join(
                        all,
                        Text.format(
                                "$0{text-align:$1}",
                                NativeArray.of(cellsUnder(title), Js.of(title.cell.getAttribute("data-align")))));
            }
            if (title.cell.hasAttribute("data-pinned")) {
                all = Text.join(
                        all,
                        Text.format(
                                "$0{position:sticky;z-index:1;inset-inline-$1:$2px}:where($0){background:"
                                        + ViewElements.BACKGROUND + "}",
                                NativeArray.of(
                                        cellsUnder(title),
                                        Js.of(isPinnedAtEnd(title) ? "end" : "start"),
                                        Js.of(insetOf(title, spacing)))));
            }
        }
        return all;
    }

    /** A selector for the title and its column. After a cell that spans columns, cells are counted from the end. */
    private JSObject cellsUnder(Title title) {
        Dom.updateAttribute(title.cell, "data-column", Text.of(title.column + 1));
        return Js.of(Text.format(
                "[data-server-table='$0']>*>tr>:is([data-column='$1'],:not([colspan],[data-spans-rows]>*>*):is(:nth-child($1):not([colspan]~*),[colspan]~:nth-last-child($2)))",
                NativeArray.of(Js.of(tableNumber), Js.of(title.column + 1), Js.of(count - title.column))));
    }

    /** The room of the pinned columns between this one and its edge. */
    private double insetOf(Title title, double spacing) {
        double inset = 0;
        boolean atEnd = isPinnedAtEnd(title);
        for (int i = 0; i < titles.size(); i++) {
            Title other = titles.get(i);
            boolean isOuter = atEnd ? other.column > title.column : other.column < title.column;
            inset += isOuter && other.cell.hasAttribute("data-pinned") && isPinnedAtEnd(other) == atEnd
                    ? other.cell.getOffsetWidth() + spacing
                    : 0;
        }
        return inset;
    }

    private static boolean isPinnedAtEnd(Title title) {
        return Events.matches(title.cell, "[data-pinned=end]");
    }

    private static double widthOf(Title title) {
        return title.width >= 0 ? title.width : title.cell.getOffsetWidth();
    }

    private void setWidth(Title title, double width) {
        title.width = Numbers.clamp(width, ColumnSettings.NARROWEST, ColumnSettings.WIDEST);
        title.isResized = true;
        dirty = true;
        passes.request();
    }

    private SortSettings<T> settings() {
        return (SortSettings<T>) data.settings();
    }

    private final class Resizer extends ColumnResizer<Title> {
        Resizer() {
            super(ServerColumns.this.elements, head, lifetime);
        }

        @Override
        protected @Nullable Title columnOf(JSObject event) {
            return titleOf(event);
        }

        @Override
        protected double widthOf(Title title) {
            return ServerColumns.widthOf(title);
        }

        @Override
        protected boolean growsBackward(Title title) {
            return isPinnedAtEnd(title);
        }

        @Override
        protected void resize(Title title, double width) {
            double old = widthOf(title);
            setWidth(title, width);
            if (title.width != old && settings().onColumnResize != null) {
                settings().onColumnResize.accept(title.field, title.width);
            }
        }
    }
}
