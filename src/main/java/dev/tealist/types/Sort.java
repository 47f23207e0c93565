package dev.tealist.types;

/** One field to sort by. Text goes by the locale, digits within it by value, and missing values last either way. */
public record Sort(String field, boolean descending) {
    public static Sort ascending(String field) {
        return new Sort(field, false);
    }

    public static Sort descending(String field) {
        return new Sort(field, true);
    }
}
