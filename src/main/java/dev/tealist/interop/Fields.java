package dev.tealist.interop;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.query.Datum;
import dev.tealist.types.Sort;
import java.util.function.Function;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The fields of JavaScript items, and the sorts that name them. */
public final class Fields {
    private Fields() {}

    public static JSObject get(JSObject item, String field) {
        return Js.isNil(item) ? item : Js.get(item, field);
    }

    public static Function<Value, Datum> reader(String field) {
        return item -> datum(get(item.value, field));
    }

    /** A date or a BigInt goes by its number, and any other object by its text. */
    public static Datum datum(JSObject value) {
        if (Js.isNil(value)) {
            return Datum.missing();
        }
        if (Js.is(value, "boolean")) {
            return Datum.of(Js.isTruthy(value));
        }
        return isNumeric(value) ? Datum.of(toNumber(value)) : Datum.of(Js.toText(value));
    }

    public static Sort[] readSort(OptionReader option) {
        NativeArray given = option.array("an array of fields with their directions");
        Sort[] sort = new Sort[given.getLength()];
        for (int i = 0; i < sort.length; i++) {
            OptionReader by = new OptionReader("an entry of sort", given.get(i));
            String field = by.requiredText("field");
            JSObject direction = by.isSet("direction") ? by.value() : Js.of("asc");
            boolean descending = Js.isText(direction, "desc");
            Faults.expectType(
                    descending || Js.isText(direction, "asc"),
                    Text.join("the direction of ", field),
                    "one of asc, desc",
                    direction);
            by.warnOfUnknown();
            sort[i] = new Sort(field, descending);
        }
        return sort;
    }

    public static JSObject writeSort(Sort[] sort) {
        NativeArray written = NativeArray.create();
        for (Sort by : sort) {
            JSObject entry = Js.object();
            Js.set(entry, "field", by.field());
            Js.set(entry, "direction", by.descending() ? "desc" : "asc");
            written.push(entry);
        }
        return written;
    }

    @JSBody(params = "v", script = "return typeof v === 'number' || typeof v === 'bigint' || v instanceof Date;")
    private static native boolean isNumeric(JSObject v);

    @JSBody(params = "v", script = "return Number(v);")
    private static native double toNumber(JSObject v);
}
