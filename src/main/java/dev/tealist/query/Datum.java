package dev.tealist.query;

import dev.tealist.data.Sequence;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A field's value, whichever language its item is in. docs/values.md has the rules, and {@link FieldOrder} sorts by them. */
public final class Datum {
    // Kinds sort in this order, except that dates sort among the numbers.
    public static final int BOOLEAN = 0;
    public static final int NUMBER = 1;
    public static final int DATE = 2;
    public static final int TEXT = 3;
    public static final int LIST = 4;
    public static final int ORDERED = 5;
    /** Such as a plain object, which has no order. */
    public static final int UNREADABLE = 6;

    public static final int MISSING = 7;

    public final int kind;

    /** For a date, its time in milliseconds. */
    public final double number;

    /** For a number, its digits if a double cannot hold them all, and otherwise empty. */
    public final String text;

    /** A list's members, an {@link Ordered}, or the text itself if a program has written it. */
    private final @Nullable Object content;

    /** Null until its field has read its text. */
    @Nullable
    Reading reading;

    /** A value with an order of its own, by the user's comparator or by Java's {@code Comparable}. It never throws. */
    public interface Ordered {
        int orderAgainst(Ordered other);
    }

    private Datum(int kind, double number, String text, @Nullable Object content) {
        this.kind = kind;
        this.number = number;
        this.text = text;
        this.content = content;
    }

    public static Datum missing() {
        return new Datum(MISSING, 0, "", null);
    }

    public static Datum unreadable() {
        return new Datum(UNREADABLE, 0, "", null);
    }

    public static Datum of(boolean value) {
        return new Datum(BOOLEAN, value ? 1 : 0, "", null);
    }

    public static Datum of(double value) {
        return Double.isNaN(value) ? missing() : new Datum(NUMBER, value, "", null);
    }

    /** A big integer or decimal, given as its digits. */
    public static Datum ofDigits(String digits, Language language) {
        return new Datum(
                NUMBER,
                language.toNumber(digits),
                language.length(digits) > Numerals.MAX_EXACT_DIGITS ? digits : "",
                null);
    }

    public static Datum ofTime(double milliseconds) {
        return Double.isNaN(milliseconds) ? missing() : new Datum(DATE, milliseconds, "", null);
    }

    /** Spaces around it do not count, and a blank text is missing. */
    public static Datum of(String given, Language language) {
        String text = language.tidy(given);
        return language.length(text) == 0 ? missing() : ofText(text);
    }

    static Datum ofText(String text) {
        return new Datum(TEXT, Double.NaN, text, null);
    }

    /** For what an object such as a decimal has written. Its point is a decimal point in every language. */
    public static Datum ofObjectText(String given, Language language) {
        Datum plain = of(given, language);
        return new Datum(plain.kind, plain.number, plain.text, plain.text);
    }

    /** An empty list is missing. */
    public static Datum of(Sequence<Datum> members) {
        return members.size() == 0 ? missing() : new Datum(LIST, 0, "", members);
    }

    /** A filter that is given as text is compared with {@code text}. */
    public static Datum of(Ordered value, String text) {
        return new Datum(ORDERED, 0, text, value);
    }

    public boolean isMissing() {
        return kind >= UNREADABLE;
    }

    public boolean isNumberOrDate() {
        return kind == NUMBER || kind == DATE;
    }

    boolean hasText() {
        return kind == TEXT || kind == ORDERED;
    }

    boolean mayHaveDecimalComma() {
        return content == null;
    }

    /** Itself, or of a list the first member, if that passes the test. */
    @Nullable
    Datum find(Predicate<Datum> test) {
        Datum found = kind != LIST && test.test(this) ? this : null;
        for (int i = 0; kind == LIST && found == null && i < members().size(); i++) {
            found = members().get(i).find(test);
        }
        return found;
    }

    @SuppressWarnings({"unchecked", "NullAway"})
    Sequence<Datum> members() {
        return (Sequence<Datum>) content;
    }

    @SuppressWarnings("NullAway")
    Ordered ordered() {
        return (Ordered) content;
    }
}
