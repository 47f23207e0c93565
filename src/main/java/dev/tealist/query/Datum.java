package dev.tealist.query;

import dev.tealist.data.Sequence;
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
    /** Such as a plain object, which has no order. It sorts as what is missing does, once it has been refused. */
    public static final int UNREADABLE = 6;

    public static final int MISSING = 7;

    public final int kind;

    /** For a date, its time in milliseconds. For a text, the number that it spells, or NaN. */
    public final double number;

    /** For a number, its digits if a double cannot hold them all, and otherwise empty. */
    public final String text;

    /** A list's members, or an {@link Ordered}. */
    private final @Nullable Object content;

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
        double value = Numerals.parse(digits, language);
        return Numerals.fitsDouble(digits, language) ? of(value) : new Datum(NUMBER, value, digits, null);
    }

    public static Datum ofTime(double milliseconds) {
        return Double.isNaN(milliseconds) ? missing() : new Datum(DATE, milliseconds, "", null);
    }

    /** A blank text is missing. */
    public static Datum of(String text, Language language) {
        return Numerals.isBlank(text, language)
                ? missing()
                : new Datum(TEXT, Numerals.parse(text, language), text, null);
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

    /** Whether it is a number held as text. */
    boolean isNumeral() {
        return kind == TEXT && !Double.isNaN(number);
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
