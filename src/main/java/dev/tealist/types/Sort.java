package dev.tealist.types;

/** One field to sort by. Text goes by the locale, digits within it by value, and missing values last either way. */
public record Sort(String field, boolean descending) {
    /** By this field, smallest first. */
    public static Sort ascending(String field) {
        return new Sort(field, false);
    }

    /** By this field, largest first. */
    public static Sort descending(String field) {
        return new Sort(field, true);
    }
}
