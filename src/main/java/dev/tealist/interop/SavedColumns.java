package dev.tealist.interop;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.types.Sort;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * A table's part of a saved state: {@code sort}, as the option has it, and {@code widths}, a field and a width for each column that the
 * user has resized. Whatever is missing or damaged, or names a column that has gone, is passed over.
 */
public final class SavedColumns {
    private SavedColumns() {}

    public static void write(JSObject state, Sort[] sort, NativeArray widths) {
        Js.set(state, "sort", Fields.writeSort(sort));
        Js.set(state, "widths", widths);
    }

    public static Sort @Nullable [] sortIn(JSObject state, Predicate<String> isKnown) {
        if (!Js.isArray(Js.get(state, "sort"))) {
            return null;
        }
        NativeArray known = NativeArray.create();
        ((NativeArray) Js.get(state, "sort")).forEach(by -> {
            JSObject field = Js.isNil(by) ? by : Js.get(by, "field");
            if (Js.is(field, "string") && isKnown.test(Js.toText(field))) {
                known.push(by);
            }
        });
        Sort[] sort = new Sort[known.getLength()];
        for (int i = 0; i < sort.length; i++) {
            sort[i] = new Sort(
                    Js.toText(Js.get(known.get(i), "field")), Js.isText(Js.get(known.get(i), "direction"), "desc"));
        }
        return sort;
    }

    /** 0 if it has none. */
    @JSBody(
            params = {"state", "field"},
            script =
                    "var pair = Array.isArray(state.widths) && state.widths.find(function (one) { return one && one[0] === field; }); return pair ? +pair[1] : 0;")
    public static native double widthIn(JSObject state, String field);

    /** Reads values such as {@code name,desc}, as an address has them. */
    public static Sort[] parseSort(NativeArray values, Predicate<String> isKnown) {
        Sort[] sort = sortIn(asState(values), isKnown);
        return sort == null ? new Sort[0] : sort;
    }

    @JSBody(
            params = "values",
            script =
                    "return { sort: values.map(function (value) { var parts = value.split(new RegExp(',(?=(?:asc|desc)$)', 'i')); return { field: parts[0], direction: String(parts[1]).toLowerCase() }; }) };")
    private static native JSObject asState(NativeArray values);
}
