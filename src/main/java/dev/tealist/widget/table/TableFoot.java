package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.types.Callbacks.CellBuilder;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The row that sticks at a table's bottom while any column has {@code renderFooter}. */
final class TableFoot<T> {
    private final ViewElements elements;
    private final TableColumns<T> columns;
    private final Cleanup inPage = new Cleanup();

    private @Nullable HTMLElement element;
    private @Nullable RowCells<T> cells;

    TableFoot(ViewElements elements, TableColumns<T> columns) {
        this.elements = elements;
        this.columns = columns;
    }

    /** Null while there is no foot. */
    @Nullable
    HTMLElement element() {
        return element;
    }

    void show(boolean wanted) {
        if (wanted && cells == null) {
            build();
        } else if (!wanted) {
            inPage.run();
            cells = null;
            element = null;
        }
    }

    /** With {@code all}, every cell is rendered again, as a sum must be when the data has changed. True if any was. */
    boolean update(boolean all) {
        RowCells<T> current = cells;
        if (current == null || (!all && current.isCurrent())) {
            return false;
        }
        current.update(all, cell -> {
            if (elements.areRendered()) {
                return true;
            }
            CellBuilder render = cell.column.settings.renderFooter;
            boolean held = cell.element.querySelector(":focus,:active") != null;
            if (!held) {
                cell.element.setTextContent("");
            }
            if (!held && render != null) {
                render.build(cell.element);
            }
            return !held;
        });
        return true;
    }

    private void build() {
        HTMLElement foot = elements.obtain("foot", "tfoot", elements.widget());
        foot.setAttribute("role", "rowgroup");
        foot.getStyle()
                .setCssText(
                        "display:block;flex:none;margin-top:auto;position:sticky;z-index:3;white-space:nowrap;overflow-anchor:none");
        Dom.style(foot, "background", ViewElements.BACKGROUND);
        HTMLElement row = elements.obtain("foot row", "tr", foot);
        row.setAttribute("role", "row");
        cells = new RowCells<>(row, columns, false, elements.areRendered());
        // As a flex item, its own place is at the table's very end, from where it can stick all the way up.
        inPage.setStyle(elements.widget(), "display", "flex");
        inPage.setStyle(elements.widget(), "flexDirection", "column");
        inPage.setStyle(elements.window(), "flex", "none");
        if (!elements.areRendered()) {
            inPage.add(() -> Dom.remove(foot));
        }
        element = foot;
    }
}
