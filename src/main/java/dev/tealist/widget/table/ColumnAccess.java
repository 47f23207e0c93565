package dev.tealist.widget.table;

import dev.tealist.page.Cleanup;
import dev.tealist.page.StyleRules;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What plugins may ask of a table's columns, and how its text is made ready to be copied. */
final class ColumnAccess<T> implements ViewSlots.Columns<T> {
    /** Each is an element while text is being copied. */
    private static final int MAX_CELLS_COPIED = 100_000;

    /** A browser puts tabs only between cells that are laid out as a table's. */
    private static final String AS_A_TABLE = "[data-copying]{display:table!important}"
            + "[data-copying]>*{display:table-row-group!important}"
            + "[data-copying]>*>*{display:table-row!important}"
            + "[data-copying]>*>*>*{display:table-cell!important}";

    private final Data<T> data;
    private final ViewElements elements;
    private final TableColumns<T> columns;
    private final ColumnScroller scroller;
    private final TableState<T> state;
    private final HTMLElement scratch;

    ColumnAccess(ViewParts<T> view, TableColumns<T> columns, ColumnScroller scroller, TableState<T> state) {
        this.state = state;
        data = view.data();
        elements = view.elements();
        this.columns = columns;
        this.scroller = scroller;
        scratch = elements.create("td");
    }

    @Override
    public int columnCount() {
        return ((TableSettings<T>) data.settings()).shownCount;
    }

    @Override
    public String textOf(T item, int index, int column) {
        columns.at(column).settings().asText.render(scratch, item, index);
        return scratch.getTextContent();
    }

    @Override
    public void keepColumn(int column) {
        columns.keep(column);
    }

    @Override
    public void revealColumn(int column) {
        scroller.reveal(column);
    }

    @Override
    public void saveTo(JSObject saved) {
        state.saveTo(saved);
    }

    @Override
    public boolean restoreFrom(JSObject saved) {
        return state.restoreFrom(saved);
    }

    int mostRowsToCopy() {
        return Math.min(data.settings().printLimit, MAX_CELLS_COPIED / Math.max(1, columnCount()));
    }

    /** Until {@code undo} runs, all columns are to be in the page. */
    void layOutForCopying(Cleanup undo) {
        columns.show(0, columns.track().total());
        undo.add(columns::chooseAnew);
        undo.setAttribute(elements.widget(), "data-copying", "");
        StyleRules.adopt(elements.host(), AS_A_TABLE, undo);
    }
}
