package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.query.Datum;
import dev.tealist.query.QuerySpec;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts a collection's query. */
final class QueryReader {
    private static final String FILTER = "a value, an array of values, or a range with min and max of one type";

    private QueryReader() {}

    static QuerySpec read(JSObject query) {
        OptionReader option = new OptionReader("query", query);
        QuerySpec spec = new QuerySpec();
        spec.setSearch(option.named("search").text());
        if (option.isSet("filter")) {
            option.expect(isPlain(option.value()), "an object");
            NativeArray names = OptionReader.keys(option.value());
            for (int i = 0; i < names.getLength(); i++) {
                JSObject given = Js.get(option.value(), names.get(i));
                if (!Js.is(given, "undefined")) {
                    spec.filters.add(readFilter(Js.toText(names.get(i)), given));
                }
            }
        }
        spec.setSort(Fields.readSort(option.named("sort")));
        option.warnOfUnknown();
        return spec;
    }

    private static QuerySpec.Filter readFilter(String field, JSObject given) {

        String name = Text.join("the filter of ", field);
        if (isPlain(given)) {
            NativeArray names = OptionReader.keys(given);
            for (int i = 0; i < names.getLength(); i++) {
                Faults.expectType(
                        Js.isText(names.get(i), "min") || Js.isText(names.get(i), "max"), name, FILTER, names.get(i));
            }
            Datum min = readBound(name, Js.get(given, "min"), Datum.MISSING);
            return QuerySpec.Filter.between(field, min, readBound(name, Js.get(given, "max"), min.kind));
        }
        NativeArray listed = Js.isArray(given) ? (NativeArray) given : NativeArray.of(given);
        Sequence<Datum> values = new Sequence<>();
        for (int i = 0; i < listed.getLength(); i++) {
            values.add(readValue(name, listed.get(i)));
        }
        return QuerySpec.Filter.anyOf(field, values);
    }

    /** {@code kind} is the other bound's. */
    private static Datum readBound(String name, JSObject given, int kind) {
        Datum bound = readValue(name, given);
        boolean fits = kind == Datum.MISSING ? bound.kind != Datum.BOOLEAN : bound.kind == kind;
        Faults.expectType(fits || bound.kind == Datum.MISSING, name, FILTER, given);
        return bound;
    }

    private static Datum readValue(String name, JSObject given) {
        Datum value = Fields.datum(given);
        boolean plain = value.kind == Datum.TEXT ? Js.is(given, "string") : value.kind != Datum.MISSING;
        Faults.expectType(plain || Js.isNil(given), name, FILTER, given);
        return value;
    }

    @JSBody(params = "v", script = "return {}.toString.call(v) === '[object Object]';")
    private static native boolean isPlain(JSObject v);
}
