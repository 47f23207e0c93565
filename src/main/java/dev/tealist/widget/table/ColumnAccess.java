package dev.tealist.widget.table;

import dev.tealist.data.Runs;
import dev.tealist.page.Cleanup;
import dev.tealist.rows.RenderedRows;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** What plugins may ask of a table's columns. */
final class ColumnAccess<T> implements ViewSlots.Columns<T> {
    private final Data<T> data;
    private final TableColumns<T> columns;
    private final ColumnScroller scroller;
    private final TableState<T> state;
    private final RenderedRows<T> rows;
    private final Passes passes;

    ColumnAccess(
            ViewParts<T> view,
            RenderedRows<T> rows,
            TableColumns<T> columns,
            ColumnScroller scroller,
            TableState<T> state) {
        this.state = state;
        data = view.data();
        passes = view.passes();
        this.columns = columns;
        this.scroller = scroller;
        this.rows = rows;
    }

    @Override
    public int columnCount() {
        return ((TableSettings<T>) data.settings()).shownCount;
    }

    @Override
    public @Nullable String textOf(T item, int column) {
        ColumnSettings<T> settings = columns.at(column).settings();
        return settings.plain || settings.hasPlainValue.test(item) ? settings.text.apply(item) : null;
    }

    @Override
    public void renderWhole(Runs wanted, Cleanup undo) {
        passes.interrupt(
                () -> {
                    columns.show(0, columns.track().total());
                    undo.add(columns::chooseAnew);
                    wanted.forEach(rows::keep);
                    rows.markDirty();
                    rows.render(rows.range().first(), rows.range().last());
                },
                undo);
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
}
