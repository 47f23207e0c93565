package dev.tealist.widget.table;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Runs;
import dev.tealist.engine.Numbers;
import dev.tealist.interop.SavedColumns;
import dev.tealist.page.Cleanup;
import dev.tealist.rows.RenderedRows;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** What plugins may ask of a table's columns. */
final class ColumnAccess<T> extends Part<T> implements ViewSlots.Columns<T> {
    private final TableColumns<T> columns;
    private final ColumnScroller<T> scroller;
    private final TableSorting<T> sorting;
    private final RenderedRows<T> rendered;

    ColumnAccess(
            ViewParts<T> view,
            RenderedRows<T> rendered,
            TableColumns<T> columns,
            ColumnScroller<T> scroller,
            TableSorting<T> sorting) {
        super(view);
        this.sorting = sorting;
        this.columns = columns;
        this.scroller = scroller;
        this.rendered = rendered;
    }

    @Override
    public int columnCount() {
        return ((TableSettings<T>) data.settings()).shownCount;
    }

    @Override
    public @Nullable String textOf(T item, int column) {
        ColumnSettings<T> settings = columns.at(column).settings;
        return settings.plain || settings.hasPlainValue.test(item) ? settings.text.apply(item) : null;
    }

    @Override
    public void renderWhole(Runs wanted, Cleanup undo) {
        passes.interrupt(
                () -> {
                    columns.show(0, columns.track().total());
                    undo.add(columns::chooseAnew);
                    wanted.forEach(rows::keep);
                    rendered.markDirty();
                    rendered.render(rows.range().first(), rows.range().last());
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
    public void saveTo(JSObject state) {
        NativeArray widths = NativeArray.create();
        columns.all()
                .filter(column -> column.chosenWidth > 0)
                .forEach(
                        column -> widths.push(NativeArray.of(Js.of(column.settings.field), Js.of(column.chosenWidth))));
        SavedColumns.write(state, sorting.sort(), widths);
    }

    /** True if the caller is to sort. */
    @Override
    public boolean restoreFrom(JSObject state) {
        for (int i = 0; Js.isArray(Js.get(state, "widths")) && i < columns.all().size(); i++) {
            ColumnSettings<T> column = columns.all().get(i).settings;
            double width = SavedColumns.widthIn(state, column.field);
            columns.all().get(i).chosenWidth =
                    width > 0 ? Numbers.clamp(width, column.narrowest(), column.widest()) : Double.NaN;
            columns.markDirty();
        }
        Sort[] saved = SavedColumns.sortIn(state, sorting::knows);
        return saved != null && sorting.restore(saved);
    }
}
