package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.query.Catalog;
import dev.tealist.query.Datum;
import dev.tealist.query.QuerySpec;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts a collection's query. */
final class QueryReader {
    private static final String FILTER = "a value, an array of values, or a range with min and max of one type";

    private QueryReader() {}

    static QuerySpec read(JSObject query, Catalog<Value> catalog) {
        OptionReader option = new OptionReader("query", query);
        QuerySpec spec = new QuerySpec();
        spec.search = option.named("search").text();
        if (option.isSet("filter")) {
            option.expect(isPlain(option.value()), "an object");
            OptionReader.keys(option.value()).forEach(name -> {
                JSObject given = Js.get(option.value(), name);
                if (!Js.is(given, "undefined")) {
                    spec.filters.add(readFilter(Js.toText(name), given));
                }
            });
        }
        spec.where = option.listener(
                "where", null, where -> slot -> where.test(catalog.items().get(slot)));
        spec.sort = Fields.readSort(option.named("sort"));
        option.warnOfUnknown();
        return spec;
    }

    private static QuerySpec.Filter readFilter(String field, JSObject given) {

        String name = Text.join("the filter of ", field);
        // A date's wrapper may look like a plain object.
        if (isPlain(given) && datum(given).kind == Datum.UNREADABLE) {
            OptionReader.keys(given)
                    .forEach(bound ->
                            Faults.expectType(Js.isText(bound, "min") || Js.isText(bound, "max"), name, FILTER, bound));
            Datum min = readValue(name, Js.get(given, "min"));
            Datum max = readValue(name, Js.get(given, "max"));
            boolean alike = min.isMissing() || max.isMissing() || min.isNumberOrDate() == max.isNumberOrDate();
            Faults.expectType(
                    alike && min.kind != Datum.BOOLEAN && max.kind != Datum.BOOLEAN,
                    name,
                    FILTER,
                    Js.get(given, "max"));
            return QuerySpec.Filter.between(field, min, max);
        }
        NativeArray listed = Js.isArray(given) ? (NativeArray) given : NativeArray.of(given);
        Sequence<Datum> values = new Sequence<>();
        listed.forEach(value -> values.add(readValue(name, value)));
        return QuerySpec.Filter.anyOf(field, values);
    }

    /** A blank text, as an empty form field gives it, is missing. */
    private static Datum readValue(String name, JSObject given) {
        Datum value = datum(given);
        boolean readable = value.kind != Datum.LIST && value.kind != Datum.UNREADABLE && !isPattern(given);
        Faults.expectType(
                readable && (value.kind != Datum.MISSING || Js.isNil(given) || Js.is(given, "string")),
                name,
                FILTER,
                given);
        return value;
    }

    private static Datum datum(JSObject given) {
        return Fields.datum(given, new NativeLanguage(null));
    }

    @JSBody(params = "v", script = "return v instanceof RegExp;")
    private static native boolean isPattern(JSObject v);

    @JSBody(params = "v", script = "return {}.toString.call(v) === '[object Object]';")
    private static native boolean isPlain(JSObject v);
}
