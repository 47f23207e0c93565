package dev.tealist.query;

/** A field's value, whichever language its item is in. Kinds sort in the order of their constants. */
public final class Datum {
    public static final int BOOLEAN = 0;
    public static final int NUMBER = 1;
    public static final int TEXT = 2;
    public static final int MISSING = 3;

    public final int kind;
    public final double number;
    public final String text;

    private Datum(int kind, double number, String text) {
        this.kind = kind;
        this.number = number;
        this.text = text;
    }

    public static Datum missing() {
        return new Datum(MISSING, 0, "");
    }

    public static Datum of(boolean value) {
        return new Datum(BOOLEAN, value ? 1 : 0, "");
    }

    public static Datum of(double value) {
        return Double.isNaN(value) ? missing() : new Datum(NUMBER, value, "");
    }

    public static Datum of(String value) {
        return new Datum(TEXT, 0, value);
    }

    /** What is missing comes last in either direction. */
    public int compareTo(Datum other, boolean descending, Collation collation) {
        if (kind == MISSING || other.kind == MISSING) {
            return kind - other.kind;
        }
        int order = kind - other.kind;
        if (order == 0) {
            order = kind == TEXT
                    ? collation.compare(text, other.text)
                    : number < other.number ? -1 : number > other.number ? 1 : 0;
        }
        return descending ? -order : order;
    }
}
