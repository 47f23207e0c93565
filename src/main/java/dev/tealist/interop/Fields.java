package dev.tealist.interop;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.query.Datum;
import dev.tealist.query.Language;
import dev.tealist.types.Sort;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The fields of JavaScript items, and the sorts that name them. */
public final class Fields {
    /** A list in a list is flattened this many times, so that one that holds itself ends. */
    private static final int MAX_DEPTH = 4;

    private Fields() {}

    /** Reads what {@code getter} gives for an item. With {@code compare}, that decides the order of what is not missing. */
    public static Function<Value, Datum> reader(UserFunction getter, @Nullable UserFunction compare) {
        Language language = new NativeLanguage(null);
        return item -> {
            JSObject value = getter.call(item.value);
            Datum datum = datum(value, language);
            return compare == null || datum.kind == Datum.MISSING ? datum : Datum.of(new Compared(value, compare), "");
        };
    }

    public static Datum datum(JSObject value, Language language) {
        return datum(value, language, 0);
    }

    /** Whether it is a text, a number or a date. */
    @JSBody(params = "v", script = "return v instanceof Date || ['string', 'number', 'bigint'].includes(typeof v);")
    public static native boolean isPlain(JSObject v);

    private static Datum datum(JSObject given, Language language, int depth) {
        JSObject value = Js.is(given, "object") ? unwrap(given) : given;
        if (Js.is(value, "number")) {
            return Datum.of(Js.toDouble(value));
        }
        if (Js.is(value, "string")) {
            return Js.is(given, "string")
                    ? Datum.of(Js.toText(value), language)
                    : Datum.ofObjectText(Js.toText(value), language);
        }
        if (Js.is(value, "boolean")) {
            return Datum.of(Js.isTruthy(value));
        }
        if (Js.is(value, "bigint")) {
            return Datum.ofDigits(Js.toText(value), language);
        }
        if (Js.isArray(value) && depth < MAX_DEPTH) {
            Sequence<Datum> members = new Sequence<>();
            ((NativeArray) value).forEach(member -> members.add(datum(member, language, depth + 1)));
            return Datum.of(members);
        }
        return Js.isNil(value)
                ? Datum.missing()
                : isDate(value) ? Datum.ofTime(Js.toDouble(timeOf(value))) : Datum.unreadable();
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

    /** A value that the user's function orders. */
    private record Compared(JSObject value, UserFunction compare) implements Datum.Ordered {

        @Override
        public int orderAgainst(Datum.Ordered other) {
            double order = compare.number(NativeArray.of(value, ((Compared) other).value), 0);
            return order < 0 ? -1 : order > 0 ? 1 : 0;
        }
    }

    /**
     * What an object stands for: an array, a Date or a primitive, or else the object itself. It knows the methods of
     * Temporal, Firestore, Moment, Day.js, Luxon and the decimal libraries.
     */
    @JSBody(
            params = "v",
            script =
                    "try {"
                            + "if (v === null || v instanceof Date || Array.isArray(v)) return v;"
                            + "if (v instanceof Set) return Array.from(v);"
                            + "var toDate = v.toDate || v.toJSDate; if (typeof toDate === 'function') return toDate.call(v);"
                            + "if (v.getTime || typeof v.epochMilliseconds === 'number') return new Date(v.getTime ? v.getTime() : v.epochMilliseconds);"
                            + "var plain = v.valueOf(); if (typeof plain !== 'object') return plain;"
                            + "} catch (e) {}"
                            + "try { var text = String(v); return text.startsWith('[object ') ? v : text; } catch (e) { return v; }")
    private static native JSObject unwrap(JSObject v);

    @JSBody(params = "v", script = "return v instanceof Date;")
    private static native boolean isDate(JSObject v);

    @JSBody(params = "date", script = "return date.getTime();")
    private static native JSObject timeOf(JSObject date);
}
