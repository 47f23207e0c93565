package dev.tealist.widget.table;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Numbers;
import dev.tealist.interop.Fields;
import dev.tealist.types.Sort;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * What a table adds to a view's saved state: {@code sort}, as the option has it, and {@code widths}, a pair of a field and a width
 * for each column that the user has resized. A state without one leaves that as it is.
 */
final class TableState<T> {
    private final TableColumns<T> columns;
    private final TableSorting<T> sorting;

    TableState(TableColumns<T> columns, TableSorting<T> sorting) {
        this.columns = columns;
        this.sorting = sorting;
    }

    void saveTo(JSObject state) {
        NativeArray widths = NativeArray.create();
        columns.all()
                .filter(column -> column.chosenWidth > 0)
                .forEach(column ->
                        widths.push(NativeArray.of(Js.of(column.settings().field), Js.of(column.chosenWidth))));
        Js.set(state, "sort", Fields.writeSort(sorting.sort()));
        Js.set(state, "widths", widths);
    }

    /** Whatever is damaged, or names a column that has gone, is passed over. True if the caller is to sort. */
    boolean restoreFrom(JSObject state) {
        JSObject widths = Js.get(state, "widths");
        for (int i = 0; Js.isArray(widths) && i < columns.all().size(); i++) {
            ColumnSettings<T> column = columns.all().get(i).settings();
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
