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

    /** Null stands for the user's locale. */
    public NativeLanguage(@Nullable String locale) {
        Faults.expectType(isLocale(locale), "locale", "a language tag", Js.of(locale));
        this.locale = locale;
    }

    @Override
    public int compare(String a, String b) {
        collator = collator == null ? Intl.collator(locale) : collator;
        return Intl.compare(collator, a, b);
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
            return switch (datum.kind) {
                case Datum.TEXT -> Js.of(datum.text);
                case Datum.NUMBER -> Js.of(datum.number);
                case Datum.BOOLEAN -> Js.of(datum.number != 0);
                default -> Js.undefined();
            };
        });
    }

    @JSBody(
            params = "tag",
            script = "try { return tag == null || !!Intl.getCanonicalLocales(tag); } catch (e) { return false; }")
    private static native boolean isLocale(@Nullable String tag);
}
