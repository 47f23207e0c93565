package dev.tealist.widget.table;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowElement;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.Sort;
import dev.tealist.view.Layout;
import dev.tealist.view.View;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A table. Its elements are the real ones, but its rows are flex boxes: the table algorithm would size columns by the
 * rows that happen to be in the page.
 */
public final class TableLayout<T> extends Layout<T> {
    public final TableColumns<T> columns;
    public final TableSorting<T> sorting;
    public final ColumnScroller<T> panning;

    private final TableHead<T> head;
    private final Cleanup undo = new Cleanup();
    private final Cleanup marks = new Cleanup();
    private int rowCountShown = -1;

    public TableLayout(View<T> view) {
        super(view);
        view.skeleton.itemRole = "row";
        columns = new TableColumns<>(view);
        sorting = new TableSorting<>(this);
        panning = new ColumnScroller<>(this);
        head = new TableHead<>(this, undo);
        undo.listen(view.skeleton.spacer, "focusin", event -> {
            int place = columns.placeHolding(Events.target(event));
            if (place >= 0 && Events.matches(Events.target(event), ":focus-visible")) {
                panning.reveal(place);
            }
        });
    }

    public Sort[] sort() {
        return sorting.sort;
    }

    /** Checks a column's index among those given. */
    public int checkColumn(int column) {
        return Checks.whole("column", column, settings().columns.size() - 1);
    }

    /** Has a trip that is under way go to this column too. */
    public void aimAt(int column, ScrollRequest trip) {
        panning.aimAt(column, trip);
    }

    public TableSettings<T> settings() {
        return (TableSettings<T>) view.settings;
    }

    @Override
    public void takeSettings() {
        sorting.takeSettings();
    }

    @Override
    public void build() {
        ViewElements skeleton = view.skeleton;
        HTMLElement table = skeleton.create("table");
        table.setAttribute("role", "table");
        table.setAttribute("data-tealist", "table");
        table.getStyle()
                .setCssText(
                        "display:block;position:absolute;top:0;height:100%;min-width:100%;max-width:none;transition:none;margin:0;padding:0;border:0;overflow:visible");
        skeleton.window.setAttribute("role", "rowgroup");
        table.appendChild(head.element);
        table.appendChild(skeleton.window);
        skeleton.spacer.appendChild(table);
        Dom.style(skeleton.spacer, "boxSizing", "content-box");
        skeleton.widget = table;
        skeleton.head = head.element;
    }

    @Override
    public void configure() {
        if (columns.take(settings().columns)) {
            head.clear();
            view.rows.clear();
        }
        marks.run();
        if (view.settings.scroller == null) {
            // Or columns that share the width would shift when the rows bring a scrollbar.
            marks.setStyle(view.host(), "scrollbarGutter", "stable");
        }
    }

    @Override
    public void beforeLayout(boolean thorough) {
        if (!thorough && !panning.hasMoved() && !panning.hasAim()) {
            return;
        }
        boolean resized = thorough && fitColumns();
        panning.read();
        panning.steer();
        if (columns.show(panning.from, panning.from + panning.size) || resized) {
            view.rows.outdated = true;
            view.rows.measureAllAgain();
        }
        head.update();
        if (resized) {
            // The head may have another height, and a scrollbar may have come or gone.
            view.sync.read(true);
        }
    }

    @Override
    public boolean measure() {
        // A row's height depends on its cells, so it is measured only once they are in line.
        return !view.rows.outdated && super.measure();
    }

    @Override
    public boolean scrolledAcross() {
        return panning.hasMoved();
    }

    @Override
    public HTMLElement contentOf(HTMLElement element, boolean header) {
        Dom.style(element, "display", "flex");
        // It stays in sight however far the table is scrolled sideways.
        HTMLElement cell =
                view.skeleton.createPart(element, header ? "th" : "td", "span", "position:sticky;inset-inline-start:0");
        cell.setAttribute("role", header ? "rowheader" : "cell");
        Dom.setAttribute(cell, "colspan", columns.track.count());
        if (header) {
            cell.setAttribute("scope", "rowgroup");
        }
        return cell;
    }

    @Override
    public void fill(RowElement<T> cell, T item, int index) {
        RowCells strip = cell.parts instanceof RowCells known ? known : new RowCells(cell.element, false);
        cell.parts = strip;
        strip.update(columns, true, (element, place) -> columns.at(place).render.render(element, item, index));
    }

    @Override
    public void label(RowElement<T> cell, int index) {
        if (cell.setIndex(index)) {
            Dom.setAttribute(cell.element, "aria-rowindex", index + 2.0);
        }
        T item = cell.item;
        if (item != null && cell.parts instanceof RowCells strip && !strip.isCurrent(columns)) {
            view.watcher.beforeRender(cell);
            strip.update(
                    columns, false, (element, place) -> columns.at(place).render.render(element, item, index));
        }
    }

    @Override
    public void place(double position) {
        int count = view.sizes.count();
        if (count != rowCountShown) {
            rowCountShown = count;
            Dom.setAttribute(view.skeleton.widget, "aria-rowcount", count + 1.0);
        }
    }

    @Override
    public void destroy() {
        marks.run();
        undo.run();
    }

    private boolean fitColumns() {
        ScrollContainer scroller = view.sync.scroller;
        Dom.stylePx(head.element, "top", scroller.stickyLine(view.viewport) - scroller.paddingStart);
        panning.findScroller();
        boolean resized = columns.fit(panning.scroller);
        if (resized) {
            Dom.stylePx(view.skeleton.widget, "width", columns.track.total());
            Dom.setAttribute(view.skeleton.widget, "aria-colcount", columns.track.count());
        }
        return resized;
    }
}
