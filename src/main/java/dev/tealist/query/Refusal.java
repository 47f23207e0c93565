package dev.tealist.query;

/** Why a field cannot be sorted or filtered as asked: what it should have, the value that is not so, and the cure. The value is empty if no one value is at fault. */
public record Refusal(String expected, String value, String cure) {

    static Refusal ofObjects() {
        return new Refusal(
                "text, numbers, booleans, dates or lists of them, not other objects", "", "name a path into them");
    }

    static Refusal ofDoubt(Datum text, int form) {
        return form == Reading.NUMERAL
                ? new Refusal(
                        "numbers that settle what stands before the decimals, for a value",
                        text.text,
                        "give it numbers, or set locale or the page's lang")
                : new Refusal(
                        "dates that settle which number is the day, for a value",
                        text.text,
                        "give it dates or ISO 8601 text, or set locale or the page's lang");
    }

    static Refusal ofDateWords(Datum text) {
        return new Refusal(
                "dates with months in English or its locale and zones as offsets, and no value",
                text.text,
                "give it dates or ISO 8601 text, or set locale");
    }

    static Refusal ofUnits(Datum text) {
        return new Refusal("one unit, and not several for values", text.text, "give it numbers");
    }

    static Refusal ofUnread(Datum text, boolean forDates) {
        return new Refusal(
                forDates
                        ? "only dates for a range of dates, and no value"
                        : "only numbers for a range of numbers, and no value",
                text.text,
                "convert that, or make it null");
    }

    static Refusal ofBound(Datum bound) {
        return new Refusal(
                "values that can be compared with the range's min and max",
                bound.text,
                "give numbers for numbers, and dates or ISO 8601 text for dates");
    }
}
