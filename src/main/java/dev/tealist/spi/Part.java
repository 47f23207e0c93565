package dev.tealist.spi;

/** A plugin, or a helper of a plugin or of a layout. It can also edit the data, keep rows and scroll. */
public abstract class Part<T> extends BasePart<T> {
    protected final Editor<T> editor;
    protected final RowAccess<T> rows;
    protected final Scrolling scrolling;

    protected Part(ViewParts<T> view) {
        super(view.rows().list(), view.data(), view.elements(), view.plugins(), view.slots(), view.navigator());
        editor = view.editor();
        rows = view.rows();
        scrolling = view.scrolling();
    }
}
