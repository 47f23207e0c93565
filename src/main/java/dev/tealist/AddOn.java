package dev.tealist;

/** Something that has been added to a view. It ends with the view, or when it is closed. */
@FunctionalInterface
public interface AddOn extends AutoCloseable {
    /** It is safe to call twice. */
    @Override
    void close();
}
