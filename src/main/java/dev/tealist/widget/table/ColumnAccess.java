package dev.tealist.widget.table;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Runs;
import dev.tealist.engine.Numbers;
import dev.tealist.interop.Fields;
import dev.tealist.page.Cleanup;
import dev.tealist.rows.RenderedRows;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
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

    /** Adds {@code sort}, as the option has it, and {@code widths}: a field and a width for each column that the user has resized. */
    @Override
    public void saveTo(JSObject state) {
        NativeArray widths = NativeArray.create();
        columns.all()
                .filter(column -> column.chosenWidth > 0)
                .forEach(
                        column -> widths.push(NativeArray.of(Js.of(column.settings.field), Js.of(column.chosenWidth))));
        Js.set(state, "sort", Fields.writeSort(sorting.sort()));
        Js.set(state, "widths", widths);
    }

    /** Whatever is missing or damaged, or names a column that has gone, is passed over. True if the caller is to sort. */
    @Override
    public boolean restoreFrom(JSObject state) {
        JSObject widths = Js.get(state, "widths");
        for (int i = 0; Js.isArray(widths) && i < columns.all().size(); i++) {
            ColumnSettings<T> column = columns.all().get(i).settings;
            double width = widthIn(widths, column.field);
            columns.all().get(i).chosenWidth =
                    width > 0 ? Numbers.clamp(width, column.narrowest(), column.widest()) : Double.NaN;
            columns.markDirty();
        }
        return Js.isArray(Js.get(state, "sort")) && sorting.restore(readSort((NativeArray) Js.get(state, "sort")));
    }

    private Sort[] readSort(NativeArray saved) {
        NativeArray known = NativeArray.create();
        for (int i = 0; i < saved.getLength(); i++) {
            JSObject field = Js.isNil(saved.get(i)) ? Js.undefined() : Js.get(saved.get(i), "field");
            if (Js.is(field, "string") && sorting.knows(Js.toText(field))) {
                known.push(saved.get(i));
            }
        }
        Sort[] sort = new Sort[known.getLength()];
        for (int i = 0; i < sort.length; i++) {
            sort[i] = new Sort(
                    Js.toText(Js.get(known.get(i), "field")), Js.isText(Js.get(known.get(i), "direction"), "desc"));
        }
        return sort;
    }

    @JSBody(
            params = {"pairs", "field"},
            script =
                    "var pair = pairs.find(function (one) { return one && one[0] === field; }); return pair ? +pair[1] : 0;")
    private static native double widthIn(JSObject pairs, String field);
}
