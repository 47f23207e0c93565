package dev.tealist.browser;

import dev.tealist.data.KeyTable;
import dev.tealist.query.Datum;
import dev.tealist.query.Language;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;

/** Text as the JavaScript engine knows it. It needs no DOM. The user's own language never counts, so all users see the same. */
public final class NativeLanguage implements Language {
    private static @Nullable JSObject patterns;

    /** Empty if the data's language is not known. */
    private final String locale;

    private @Nullable JSObject collator;
    private @Nullable JSObject dateFormats;
    private @Nullable String sample;

    @JSFunctor
    private interface Order extends JSObject {
        int compare(int a, int b);
    }

    /** Null stands for the page's language. */
    public NativeLanguage(@Nullable String locale) {
        check(locale);
        this.locale = supported(locale);
    }

    public static void check(@Nullable String locale) {
        Faults.expectType(locale == null || isLocale(locale), "locale", "a language tag", Js.of(locale));
    }

    @Override
    public int compare(String a, String b) {
        collator = collator == null ? collator(locale) : collator;
        return compare(collator, a, b);
    }

    @Override
    public int[] sort(int count, IntBinaryOperator order) {
        NativeArray sorted = sortedBelow(count, order::applyAsInt);
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = (int) Js.toDouble(sorted.get(i));
        }
        return numbers;
    }

    @Override
    public String writeSample() {
        sample = sample == null ? sampleIn(locale) : sample;
        return sample;
    }

    @Override
    public String writeDates(int month, boolean withWeekday) {
        dateFormats = dateFormats == null ? dateFormats(locale) : dateFormats;
        return write(dateFormats, month, withWeekday);
    }

    @Override
    public double localTime(int days, double timeOfDay) {
        return timeAt(days, timeOfDay);
    }

    @Override
    public String @Nullable [] match(String text, String pattern) {
        NativeArray found = compiled(pattern).find(text);
        if (found == null) {
            return null;
        }
        String[] groups = new String[found.getLength()];
        for (int i = 0; i < groups.length; i++) {
            groups[i] = Js.isNil(found.get(i)) ? "" : Js.toText(found.get(i));
        }
        return groups;
    }

    @Override
    public boolean matches(String text, String pattern) {
        return compiled(pattern).matches(text);
    }

    @Override
    public String replace(String text, String pattern, String replacement) {
        return compiled(pattern).replace(text, replacement);
    }

    @Override
    public String join(String a, String b) {
        return Text.join(a, b);
    }

    @Override
    public double toNumber(String digits) {
        return parse(digits);
    }

    @Override
    public String tidy(String text) {
        return composed(text);
    }

    @Override
    public boolean isSame(String a, String b) {
        return Js.sameText(a, b);
    }

    @Override
    public int length(String text) {
        return Text.length(text);
    }

    @Override
    public int unitAt(String text, int index) {
        return Text.unitAt(text, index);
    }

    @Override
    public String decompose(String text) {
        return Text.decompose(text);
    }

    @Override
    public KeyTable newValueTable() {
        return new NativeKeys(key -> {
            Datum datum = (Datum) key;
            if (datum.isNumberOrDate()) {
                return Text.length(datum.text) == 0 ? Js.of(datum.number) : Js.of(Text.join("\0", datum.text));
            }
            return switch (datum.kind) {
                case Datum.TEXT, Datum.ORDERED -> Js.of(datum.text);
                case Datum.BOOLEAN -> Js.of(datum.number != 0);
                case Datum.UNREADABLE -> Js.of(Double.NaN);
                default -> Js.undefined();
            };
        });
    }

    private static Pattern compiled(String pattern) {
        patterns = patterns == null ? new JSMap<JSObject, JSObject>() : patterns;
        return lookUp(patterns, pattern);
    }

    @JSBody(
            params = {"known", "pattern"},
            script = "return known.get(pattern) || known.set(pattern, new RegExp(pattern, 'gisu')).get(pattern);")
    private static native Pattern lookUp(JSObject known, String pattern);

    @JSBody(params = "text", script = "return parseFloat(text);")
    private static native double parse(String text);

    @JSBody(params = "text", script = "return text.trim().normalize();")
    private static native String composed(String text);

    @JSBody(
            params = {"count", "order"},
            script = "return Array.from(Array(count).keys()).sort(order);")
    private static native NativeArray sortedBelow(int count, Order order);

    @JSBody(params = "tag", script = "try { return !!Intl.getCanonicalLocales(tag); } catch (e) { return false; }")
    private static native boolean isLocale(@Nullable String tag);

    /** For a tag that it does not know, Intl would take the user's language. */
    @JSBody(
            params = "tag",
            script =
                    "try { return Intl.DateTimeFormat.supportedLocalesOf(tag || document.documentElement.lang.replace('_', '-'))[0] || ''; }"
                            + " catch (e) { return ''; }")
    private static native String supported(@Nullable String tag);

    @JSBody(params = "locale", script = "return new Intl.Collator([locale || 'en', 'en'], { numeric: true }).compare;")
    private static native JSObject collator(String locale);

    @JSBody(
            params = {"collator", "a", "b"},
            script = "return collator(a, b);")
    private static native int compare(JSObject collator, String a, String b);

    @JSBody(
            params = "locale",
            script =
                    "var digits = { numberingSystem: 'latn', calendar: 'gregory' };"
                            + "return locale && (1.5).toLocaleString(locale, digits) + ' ' + new Date(2033, 10, 22).toLocaleDateString(locale, digits);")
    private static native String sampleIn(String locale);

    @JSBody(
            params = "locale",
            script =
                    "return Array.from(new Set([locale || 'en', 'en'])).flatMap(function (tag) {"
                            + "return [{ month: 'long' }, { month: 'short' }, { dateStyle: 'long' }, { month: 'short', day: 'numeric' },"
                            + " { dateStyle: 'full' }, { weekday: 'short' }].map(function (style) {"
                            + "  return { weekday: !!style.weekday || style.dateStyle === 'full', format: new Intl.DateTimeFormat(tag, Object.assign({ calendar: 'gregory' }, style)).format }; }); });")
    private static native JSObject dateFormats(String locale);

    @JSBody(
            params = {"formats", "month", "weekday"},
            script = "return formats.map(function (one) {"
                    + " return one.weekday == weekday ? one.format(new Date(2026, month - 1)) : ''; }).join(' ');")
    private static native String write(JSObject formats, int month, boolean weekday);

    @JSBody(
            params = {"days", "time"},
            script = "return new Date(1970, 0, 1 + days, 0, 0, 0, time).getTime();")
    private static native double timeAt(int days, double time);
}
