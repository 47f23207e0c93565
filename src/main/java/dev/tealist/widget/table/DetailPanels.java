package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Text;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowElement;
import dev.tealist.view.LayoutPart;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The panels under a table's rows. Each is one more cell of its row that wraps onto a line of its own, so it is measured and moved with that. */
final class DetailPanels<T> extends LayoutPart<T> {
    private static final String ROW = "[data-details]>tbody>tr";

    /** The last cell's margin keeps it on the first line when the row has a border, or widths round up. */
    private static final String RULES = ROW + "[data-detail]{flex-wrap:wrap}"
            + ROW + ">[data-part=detail]{flex:0 0 100%;min-width:0;box-sizing:border-box}"
            + ROW + ">[data-part=detail]:empty{display:none}"
            + ROW + "[data-detail]>:nth-last-child(2){margin-inline-end:-16px!important}"
            + ROW + ">:not([data-part=detail]){height:var(--tealist-row-height);box-sizing:border-box}";

    private final Cleanup marks = new Cleanup();
    private @Nullable Detail<T> detail;
    private double rowHeight;

    DetailPanels(LayoutPart<T> table) {
        super(table);
        lifetime.add(marks);
    }

    @SuppressWarnings("ReferenceEquality")
    void configure(TableSettings<T> settings) {
        if (settings.detail == detail && (detail == null || Numbers.same(rowHeight, settings.rowHeight))) {
            return;
        }
        detail = settings.detail;
        rowHeight = settings.rowHeight;
        marks.run();
        if (detail != null) {
            HTMLElement table = elements.widget();
            elements.addRules(RULES, marks);
            marks.setAttribute(table, "data-details", "");
            table.getStyle()
                    .setProperty("--tealist-row-height", Double.isNaN(rowHeight) ? "auto" : Text.pixels(rowHeight));
        }
        rows.markDirty();
        list.measureAllAgain();
    }

    /** Brings a row's panel in line with the option. With {@code again} it is rendered anew, as its item has changed. */
    void update(RowElement<T> row, RowCells<T> cells, T item, int index, boolean again) {
        HTMLElement old = cells.panel();
        if (elements.areRendered()) {
            HTMLElement rendered = detail == null ? null : row.node().querySelector(":scope>[data-part=detail]");
            if (rendered != old) {
                show(row, cells, rendered, index);
            }
        } else if (again || !cells.showsDetail(detail)) {
            boolean stays = old != null && detail != null && detail.when().test(item);
            boolean forNewIndex = detail != null && detail.usesIndex() && cells.panelIndex() != index;
            if (old != null && stays && !rows.renderer().mayRenderPart(old, forNewIndex, true)) {
                // It is rendered when the user has left it.
                cells.setPanel(old, null, cells.panelIndex());
            } else {
                replace(row, cells, item, index);
            }
        }
    }

    private void replace(RowElement<T> row, RowCells<T> cells, T item, int index) {
        Detail<T> current = detail;
        HTMLElement old = cells.panel();
        HTMLElement panel = current != null && current.when().test(item)
                ? elements.createPart(row.node(), "td", "detail", "")
                : null;
        if (old != null) {
            Dom.remove(old);
        }
        show(row, cells, panel, index);
        if (current != null && panel != null) {
            panel.setAttribute("role", "cell");
            current.render().render(panel, item, index);
        }
    }

    private void show(RowElement<T> row, RowCells<T> cells, @Nullable HTMLElement panel, int index) {
        if (panel != cells.panel()) {
            rows.beforeResize(row);
            Dom.updateAttribute(row.node(), "data-detail", panel == null ? null : "");
        }
        cells.setPanel(panel, detail, index);
    }
}
