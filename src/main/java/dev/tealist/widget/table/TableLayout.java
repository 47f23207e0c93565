package dev.tealist.widget.table;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowElement;
import dev.tealist.page.ScrollContainer;
import dev.tealist.spi.Editor;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Sort;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A table. Its elements are the real ones, but its rows are flex boxes: the table algorithm would size columns by the
 * rows that happen to be in the page.
 */
public final class TableLayout<T> extends Layout<T> {
    private final TableColumns<T> columns;
    private final TableSorting<T> sorting;
    private final ColumnScroller columnScroller;
    private final TableHead<T> head;
    private final Cleanup cleanup = new Cleanup();
    private final Cleanup marks = new Cleanup();
    private int rowCountShown = -1;
    private boolean headIsStuck;

    public TableLayout(LayoutParts<T> parts) {
        super(parts);
        ViewParts<T> view = parts.view();
        elements.setItemRole("row");
        columns = new TableColumns<>(view);
        sorting = new TableSorting<>(view);
        columnScroller = new ColumnScroller(view, columns);
        head = new TableHead<>(view, columns, sorting, columnScroller, cleanup);
        cleanup.listen(elements.spacer(), "focusin", event -> {
            int place = columns.placeHolding(Events.target(event));
            if (place >= 0 && Events.matches(Events.target(event), ":focus-visible")) {
                columnScroller.reveal(place);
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
        columnScroller.scrollToColumn(column, request);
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

        HTMLElement table = elements.create("table");
        table.setAttribute("role", "table");
        table.setAttribute("data-tealist", "table");
        table.getStyle()
                .setCssText(
                        "display:block;position:absolute;top:0;height:100%;min-width:100%;max-width:none;transition:none;margin:0;padding:0;border:0;overflow:visible");
        elements.window().setAttribute("role", "rowgroup");
        table.appendChild(head.element());
        table.appendChild(elements.window());
        elements.spacer().appendChild(table);
        Dom.style(elements.spacer(), "boxSizing", "content-box");
        elements.setTable(table, head.element());
    }

    @Override
    public void updateElements() {
        if (columns.take(settings().columns)) {
            head.clear();
            rows.clear();
        }
        marks.run();
        if (data.settings().scroller == null) {
            // Or columns that share the width would shift when the rows bring a scrollbar.
            marks.setStyle(elements.host(), "scrollbarGutter", "stable");
        }
    }

    @Override
    public boolean beforeLayout(boolean thorough) {
        if (!thorough && !columnScroller.hasMoved() && !columnScroller.hasTarget()) {
            return false;
        }
        boolean resized = thorough && fitColumns();
        columnScroller.read();
        columnScroller.step();
        if (columns.show(columnScroller.from(), columnScroller.from() + columnScroller.size()) || resized) {
            rows.markOutdated();
            rows.measureAllAgain();
        }
        head.update();
        // The head may have a new height, and a scrollbar may have come or gone.
        return resized;
    }

    @Override
    public boolean measure() {
        // A row's height depends on its cells, so it is measured only once they are in line.
        return !rows.isOutdated() && super.measure();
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
                elements.createPart(element, header ? "th" : "td", "span", "position:sticky;inset-inline-start:0");
        cell.setAttribute("role", header ? "rowheader" : "cell");
        Dom.setAttribute(cell, "colspan", columns.track().count());
        if (header) {
            cell.setAttribute("scope", "rowgroup");
        }
        return cell;
    }

    @Override
    public void fill(RowElement<T> cell, T item, int index) {
        RowCells cells = cell.parts() instanceof RowCells known ? known : new RowCells(cell.node(), false);
        cell.setParts(cells);
        cells.update(columns, true, (element, place) -> columns.at(place).render.render(element, item, index));
    }

    @Override
    public void label(RowElement<T> cell, int index) {
        if (cell.setIndex(index)) {
            Dom.setAttribute(cell.node(), "aria-rowindex", index + 2.0);
        }
        T item = cell.item();
        if (item != null && cell.parts() instanceof RowCells cells && !cells.isCurrent(columns)) {
            rows.beforeResize(cell);
            cells.update(
                    columns, false, (element, place) -> columns.at(place).render.render(element, item, index));
        }
    }

    @Override
    public void place(double position) {
        Viewport viewport = navigator.viewport();
        boolean stuck = position + viewport.cover + elements.scroller().stickyLine(viewport) > 0.5;
        if (headIsStuck != stuck) {
            headIsStuck = stuck;
            Dom.putAttribute(head.element(), "data-stuck", headIsStuck ? "" : null);
        }
        int count = data.count();
        if (count != rowCountShown) {
            rowCountShown = count;
            Dom.setAttribute(elements.widget(), "aria-rowcount", count + 1.0);
        }
    }

    @Override
    public void destroy() {
        marks.run();
        cleanup.run();
    }

    private boolean fitColumns() {
        ScrollContainer scroller = elements.scroller();
        Dom.stylePx(head.element(), "top", scroller.stickyInset(scroller.stickyLine(navigator.viewport())));
        columnScroller.findScroller();
        boolean resized = columns.fit(columnScroller.scroller());
        if (resized) {
            Dom.stylePx(elements.widget(), "width", columns.track().total());
            Dom.setAttribute(elements.widget(), "aria-colcount", columns.track().count());
        }
        return resized;
    }
}
