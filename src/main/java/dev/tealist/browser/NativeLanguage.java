package dev.tealist.browser;

import dev.tealist.data.KeyTable;
import dev.tealist.query.Datum;
import dev.tealist.query.Language;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Text as the JavaScript engine knows it. It needs no DOM. */
public final class NativeLanguage implements Language {
    private final @Nullable String locale;
    private @Nullable JSObject collator;
    private boolean knowsDecimals;
    private boolean decimalComma;

    /** Null stands for the user's locale. */
    public NativeLanguage(@Nullable String locale) {
        check(locale);
        this.locale = locale;
    }

    public static void check(@Nullable String locale) {
        Faults.expectType(locale == null || isLocale(locale), "locale", "a language tag", Js.of(locale));
    }

    @Override
    public int compare(String a, String b) {
        collator = collator == null ? Intl.collator(locale) : collator;
        return Intl.compare(collator, a, b);
    }

    @Override
    public boolean hasDecimalComma() {
        decimalComma = knowsDecimals ? decimalComma : Intl.hasDecimalComma(locale);
        knowsDecimals = true;
        return decimalComma;
    }

    @Override
    public double localTime(int days, double timeOfDay) {
        return Intl.localTime(days, timeOfDay);
    }

    @Override
    public String trim(String text) {
        return Text.trim(text);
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

    @JSBody(params = "tag", script = "try { return !!Intl.getCanonicalLocales(tag); } catch (e) { return false; }")
    private static native boolean isLocale(@Nullable String tag);
}
