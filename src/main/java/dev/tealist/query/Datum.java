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
    /** Such as a plain object, which has no order. It sorts as what is missing does, once it has been refused. */
    public static final int UNREADABLE = 6;

    public static final int MISSING = 7;

    // The forms of a text.
    static final int WORD = 0;
    /** Such as "N/A" or a dash. */
    static final int PLACEHOLDER = 1;

    static final int NUMERAL = 2;
    static final int DATE_TEXT = 3;

    public final int kind;

    /** For a date, its time in milliseconds. For a text, what it spells with a decimal point or with the day first, or NaN. */
    public final double number;

    /** What a text spells with a decimal comma or with the month first, or NaN. */
    final double secondReading;

    final int form;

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
        secondReading = number;
        form = WORD;
    }

    private Datum(String text, int form, double firstReading, double secondReading) {
        kind = TEXT;
        this.text = text;
        this.form = form;
        number = firstReading;
        this.secondReading = secondReading;
        content = null;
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
        double value = Numerals.parse(digits, language, false);
        return Numerals.fitsDouble(digits, language) ? of(value) : new Datum(NUMBER, value, digits, null);
    }

    public static Datum ofTime(double milliseconds) {
        return Double.isNaN(milliseconds) ? missing() : new Datum(DATE, milliseconds, "", null);
    }

    /** Spaces around it do not count, and a blank text is missing. */
    public static Datum of(String given, Language language) {
        String text = language.trim(given);
        if (language.length(text) == 0) {
            return missing();
        }
        // Most texts are ruled out by their first letter.
        int first = language.unitAt(text, 0) | 0x20;
        Datum read = first >= 'a' && first <= 'z' ? null : readText(text, language);
        return read != null
                ? read
                : new Datum(text, Placeholders.includes(text, language) ? PLACEHOLDER : WORD, Double.NaN, Double.NaN);
    }

    /** For what an object such as a decimal has written. Its point is a decimal point in every locale. */
    public static Datum ofObjectText(String text, Language language) {
        Datum read = of(text, language);
        return read.form == NUMERAL && read.isAmbiguous()
                ? new Datum(read.text, NUMERAL, read.number, Double.NaN)
                : read;
    }

    private static @Nullable Datum readText(String text, Language language) {
        double first = Numerals.parse(text, language, false);
        double second = Numerals.hasPointOrComma(text, language) ? Numerals.parse(text, language, true) : first;
        if (!Double.isNaN(first) || !Double.isNaN(second)) {
            return new Datum(text, NUMERAL, first, second);
        }
        first = Dates.parse(text, language, false, false);
        second = Dates.startsWithYear(text, language) ? first : Dates.parse(text, language, true, false);
        return Double.isNaN(first) && Double.isNaN(second) ? null : new Datum(text, DATE_TEXT, first, second);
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

    /** Whether it is a text with two readings that differ. */
    boolean isAmbiguous() {
        return Math.abs(number - secondReading) > 0;
    }

    boolean startsWithDigit(Language language) {
        return kind == TEXT && TextCursor.isDigit(language.unitAt(text, 0));
    }

    /** Its text, to sort among words whatever it spells. What has no text stays as it is. */
    Datum asWord() {
        return kind == TEXT || kind == ORDERED ? new Datum(text, WORD, Double.NaN, Double.NaN) : this;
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
