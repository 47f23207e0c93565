package dev.tealist.widget.table;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.data.Change;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.StyleRules;
import dev.tealist.spi.Editor;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.SettingsChange;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Sort;
import dev.tealist.view.LayoutParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A table. Its elements are the real ones, but its rows are flex boxes: the table algorithm would size columns by the
 * rows that happen to be in the page.
 */
public final class TableLayout<T> extends TabularLayout<T> {
    /** A measured row is as tall as its tallest cell, so with up to this many columns all are rendered. */
    private static final int MAX_ALWAYS_SHOWN = 50;

    private final HTMLElement table;
    private final TableColumns<T> columns;
    private final TableFoot<T> foot;
    private final RowNumbers<T> numbers;
    private final DetailPanels<T> panels;
    private final Cleanup pinnedRules = new Cleanup();
    private final Cleanup noticeRules = new Cleanup();
    private final TableSorting<T> sorting;
    private final ColumnScroller<T> columnScroller;
    private final TableHead<T> head;

    private boolean fieldsChecked;
    private boolean hasOtherColumns;

    // What the next layout must render again.
    private boolean isHeadDirty;
    private boolean isFootDirty;

    public TableLayout(LayoutParts<T> parts) {
        super(parts);
        ViewParts<T> view = parts.view();

        table = elements.obtain("table", "table", elements.spacer());
        columns = new TableColumns<>(view);
        sorting = new TableSorting<>(view);

        foot = new TableFoot<>(elements, columns);
        numbers = new RowNumbers<>(data, columns);
        panels = new DetailPanels<>(this);
        columnScroller = new ColumnScroller<>(view, columns);
        head = new TableHead<>(view, table, columns, sorting, columnScroller);
        slots.columns = new ColumnAccess<>(view, rows, columns, columnScroller, sorting);
        lifetime.add(pinnedRules);
        lifetime.add(noticeRules);
        // The columns that Tab goes to next must be rendered.
        lifetime.handle(elements.host(), "focus", passes.requester());
        lifetime.listen(elements.spacer(), "input", event -> {
            if (rows.indexOfNode(Events.target(event)) >= 0
                    && !Events.matches(Events.target(event), "[data-part=checkbox]")) {
                columns.markEdited(Events.target(event));
            }
        });
        lifetime.listen(elements.spacer(), "focusin", event -> {
            int displayIndex = columns.displayIndexHolding(Events.target(event));
            if (displayIndex >= 0 && Events.matches(Events.target(event), ":focus-visible")) {
                columnScroller.reveal(displayIndex);
            }
        });
    }

    @Override
    public Editor<T> editor(Editor<T> plain) {
        return sorting.editor();
    }

    public Sort[] sort() {
        return sorting.sort();
    }

    /** Checks a column's index among those given. */
    public int checkColumn(int column) {
        return Checks.whole("column", column, settings().columns.size() - 1);
    }

    /** Has a request that is under way go to this column too. */
    public void scrollToColumn(int column, ScrollRequest request) {
        columnScroller.scrollToColumn(settings().displayIndexOf(column), request);
    }

    /** Row -1 is the titles, and the column is its index among those given. */
    public void focusCell(int row, int column) {
        checkColumn(column);
        if (row != -1) {
            Checks.whole("row", row, data.count() - 1);
        }
        slots.cellNavigation.focusCell(row, settings().displayIndexOf(column));
    }

    public TableSettings<T> settings() {
        return (TableSettings<T>) data.settings();
    }

    @Override
    public void settingsChanged() {
        sorting.settingsChanged();
    }

    @Override
    public void build() {

        elements.setRoles(table, "table", "row");
        table.setAttribute("data-tealist", "table");
        table.getStyle()
                .setCssText(
                        "display:block;position:absolute;top:0;height:100%;min-width:100%;max-width:none;transition:none;margin:0;padding:0;border:0;overflow:visible");
        elements.giveRole(elements.window(), "rowgroup");
        if (!elements.areRendered()) {
            table.appendChild(elements.window());
            elements.spacer().appendChild(table);
        }
        Dom.style(elements.spacer(), "boxSizing", "content-box");
    }

    @Override
    public void updateElements(SettingsChange change) {
        super.updateElements(change);
        isHeadDirty |= change.rowElements;
        panels.configure(settings());
        if (columns.take(settings().columns)) {
            foot.show(settings().columns.any(column -> column.renderFooter != null && !column.hidden));
            rows.dropSpares();
            fieldsChecked = false;
            hasOtherColumns = true;
        }
    }

    @Override
    public void followEdit(Change change) {
        isHeadDirty |= change.refreshesAll();
        numbers.follow(change);
    }

    @Override
    public void beforeLayout(Update update) {
        isFootDirty |= update.isEdit();
        if (slots.edits.all().size() == 0) {
            columns.forgetEdits();
        }
        if (update.isEdit()) {
            numbers.update();
            checkFields();
        }
        if (noticeRules.renewWhile(data.count() == 0)) {
            elements.addRules(CellStyle.NOTICE_RULES, noticeRules);
        }
    }

    @Override
    public boolean fit(boolean full) {
        if (!full && !columnScroller.hasMoved() && !columnScroller.hasTarget()) {
            return false;
        }
        boolean resized = full && fitColumns();
        columnScroller.read();
        columnScroller.step();
        boolean measured = !data.settings().hasFixedSizes();
        boolean showsAll =
                (measured || !columnScroller.hasWidth()) && columns.track().count() <= MAX_ALWAYS_SHOWN;
        if ((showsAll ? columns.show(0, columns.track().total()) : columnScroller.showColumns()) || resized) {
            holdRowHeights(measured && !resized);
            rows.markDirty();
            list.measureAllAgain();
        }
        boolean refreshesHead = full && isHeadDirty;
        boolean refreshesFoot = isFootDirty;
        isHeadDirty &= !full;
        isFootDirty = false;
        boolean headChanged = full && head.update(refreshesHead);
        // The head or the foot may have a new height, and a scrollbar may have come or gone.
        return foot.update(refreshesFoot) || resized || headChanged;
    }

    /** While scrolling sideways, the head changes along with the rows, so that they share a layout. */
    @Override
    public void beforeRender() {
        head.update(false);
        foot.update(false);
    }

    @Override
    public int[] shownColumns() {
        return columns.shown();
    }

    @Override
    public boolean fillsInParts() {
        return true;
    }

    @Override
    HTMLElement head() {
        return head.element();
    }

    @Override
    @Nullable
    HTMLElement foot() {
        return foot.element();
    }

    @Override
    public double measureInset(boolean atEnd) {
        double footSize = super.measureInset(true);
        if (atEnd) {
            return footSize;
        }
        double headSize = elements.axis().outerSize(head());
        Dom.stylePx(elements.spacer(), "paddingBottom", headSize + footSize);
        return headSize;
    }

    @Override
    public void observeInsets(Observer sizes) {
        sizes.observeBorderBox(head.element());
        if (foot.element() != null) {
            sizes.observeBorderBox(foot.element());
        }
    }

    @Override
    public void putInPlainFlow(Cleanup undo) {
        undo.setStyle(elements.spacer(), "paddingBottom", "0");
        undo.setStyle(elements.widget(), "position", "static");
        undo.setStyle(head.element(), "position", "static");
        if (foot.element() != null) {
            undo.setStyle(foot.element(), "position", "static");
        }
    }

    @Override
    public int showAllColumns(boolean forCopy, Cleanup undo) {
        columns.show(0, columns.track().total());
        undo.add(columns::chooseAnew);
        rows.markDirty();
        if (forCopy) {
            undo.setAttribute(table, "data-copying", "");
            StyleRules.adopt(elements.host(), CellStyle.AS_A_TABLE, undo);
        }
        return MAX_ELEMENTS / Math.max(1, columns.track().count());
    }

    private void spanAllColumns(@Nullable HTMLElement cell) {
        if (cell != null) {
            Dom.updateAttribute(cell, "colspan", columns.track().count());
        }
    }

    private void checkFields() {
        if (!fieldsChecked
                && data.count() > 0
                && !data.items().isGenerated()
                && data.items().get(0) != null) {
            fieldsChecked = true;
            settings().columns.map(column -> column.fieldCheck).forEach(check -> check.accept(data.items()));
        }
    }

    @Override
    public boolean measure() {
        // A row's height depends on its cells, so it is measured only once they are in line.
        return !rows.isDirty() && super.measure();
    }

    @Override
    public boolean hasScrolledAcross() {
        return columnScroller.hasMoved();
    }

    @Override
    public HTMLElement contentOf(HTMLElement element, boolean header) {
        Dom.style(element, "display", "flex");
        // It stays in sight however far the table is scrolled sideways.
        HTMLElement cell =
                elements.obtainPart(element, header ? "th" : "td", "span", "position:sticky;inset-inline-start:0");
        cell.setAttribute("role", header ? "rowheader" : "cell");
        spanAllColumns(cell);
        if (header) {
            cell.setAttribute("scope", "rowgroup");
        }
        return cell;
    }

    @Override
    public void fill(RowElement<T> cell, T item, int index) {
        RowCells<T> known = cellsOf(cell);
        RowCells<T> cells = known == null ? new RowCells<>(cell.node(), columns, false, elements.areRendered()) : known;
        cell.setParts(cells);
        cells.holdHeight(0);
        cells.update(true, one -> fillCell(cells, one, item, index));
        panels.update(cell, cells, item, index, true);
    }

    @Override
    public void label(RowElement<T> cell, int index) {
        cell.setIndex(index);
        Dom.updateAttribute(cell.node(), "aria-rowindex", numbers.ofRow(index));
        updateCells(cell, index);
    }

    /** Brings a row that has been rendered in line with the columns. */
    private void updateCells(RowElement<T> cell, int index) {
        T item = cell.item();
        RowCells<T> cells = cellsOf(cell);
        if (item != null && cells != null && !cells.isCurrent()) {
            rows.beforeResize(cell);
            cells.update(
                    false,
                    one -> (one.filledFor != null && one.column.settings.hasCellsLike(one.filledFor))
                            || fillCell(cells, one, item, index));
        }
        if (item != null && cells != null) {
            panels.update(cell, cells, item, index, false);
        }
    }

    @Override
    public void afterLayout() {
        columnScroller.lookAhead();
        if (hasOtherColumns) {
            hasOtherColumns = false;
            slots.edits.all().forEach(row -> {
                if (row.parked && row.element != null && row.index >= 0) {
                    updateCells(row.element, row.index);
                    refillReturnedCells(row);
                }
            });
        }
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.isEdited()) {
                refillReturnedCells(row);
            }
            if (row.header() != null) {
                Dom.updateAttribute(row.header().node(), "aria-rowindex", numbers.ofHeader(row.index));
                spanAllColumns(Dom.related(row.header().node(), "firstElementChild"));
            }
        }
        labelHeadAndFoot(numbers.last());
    }

    /** What was entered in a column that has left waits in its old cell, and goes into the new one when the column is back. */
    private static void refillReturnedCells(Row<?> row) {
        row.fields().forEach(field -> {
            HTMLElement old = Dom.closest(field.element(), "[aria-colindex]");
            if (old != null && old.getParentNode() == null && row.element != null) {
                Elements.childrenOf(row.element.node())
                        .filter(cell -> Js.sameText(cell.getAttribute("data-field"), old.getAttribute("data-field")))
                        .forEach(cell -> {
                            field.remember(old);
                            field.restore(cell);
                        });
            }
        });
    }

    @SuppressWarnings("unchecked")
    private @Nullable RowCells<T> cellsOf(RowElement<T> row) {
        return row.parts() instanceof RowCells ? (RowCells<T>) row.parts() : null;
    }

    /** False if the user is at work in the cell. */
    private boolean fillCell(RowCells<T> cells, Cell<T> cell, T item, int index) {
        ColumnSettings<T> column = cell.column.settings;
        if (elements.areRendered() && column.plain) {
            return true;
        }
        boolean replaces = !elements.areRendered() && cell.builtFor != null && !column.takesCellsOf(cell.builtFor);
        if (!rows.renderer()
                .mayRenderPart(cell.element, column.renderUsesIndex && cell.renderedIndex != index, replaces)) {
            return false;
        }
        if (replaces) {
            cells.renew(cell);
        }
        cell.renderedIndex = index;
        if (cell.builtFor == null && column.create != null) {
            column.create.build(cell.element);
        }
        cell.builtFor = column;
        column.render.render(cell.element, item, index);
        return true;
    }

    /** A row must not shrink when the cell that made it tall scrolls out of the page. */
    private void holdRowHeights(boolean hold) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            RowCells<T> cells = row.element == null ? null : cellsOf(row.element);
            if (cells != null) {
                cells.holdHeight(hold ? row.boxSize : 0);
            }
        }
    }

    private boolean fitColumns() {
        stickHeadAndFoot();
        if (pinnedRules.renewFor(columns.hasPinned() ? Dom.rootOf(elements.host()) : null)) {
            elements.addRules(CellStyle.PINNED_RULES, pinnedRules);
        }
        columnScroller.findScroller();
        boolean resized = columns.fit(columnScroller.scroller(), columnScroller.width());
        if (resized) {
            Dom.stylePx(elements.widget(), "width", columns.track().total());
            Dom.setAttribute(elements.widget(), "aria-colcount", columns.track().count());
        }
        return resized;
    }
}
