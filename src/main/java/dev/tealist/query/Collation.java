package dev.tealist.query;

/** The order of text in some locale. */
@FunctionalInterface
public interface Collation {
    int compare(String a, String b);
}
