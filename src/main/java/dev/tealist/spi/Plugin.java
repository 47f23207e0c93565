package dev.tealist.spi;

import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.page.Cleanup;
import org.jspecify.annotations.Nullable;

/**
 * An optional feature of a view. Its hooks are called in this order: the first two for each edit, and the next four for
 * each pass. None is called once it has been destroyed. What only one plugin provides goes into the {@link ViewSlots}.
 */
public abstract class Plugin<T> extends Part<T> {
    /** Runs when the plugin is destroyed. */
    protected final Cleanup cleanup = new Cleanup();

    private final int rank;

    /** The rank is one of the constants of {@link Rank}. */
    protected Plugin(ViewParts<T> view, int rank) {
        super(view);
        this.rank = rank;
    }

    public final int rank() {
        return rank;
    }

    /**
     * The items have changed, and the rows and the anchor are about to follow them. It must call none of the user's
     * listeners. {@code old} gives the items that were replaced or removed, by their old indexes, if there are any.
     */
    public void followEdit(Change change, @Nullable Items<T> old) {}

    /** Everything has followed the change, so it may call listeners and make edits of its own. */
    public void afterEdit(Change change) {}

    /** The scroller has been read. It may set a destination, and {@link RowAccess#keep} rows. */
    public void beforeLayout(Update update) {}

    /** A batch of rows have their elements, and are about to be put in order and rendered. A layout may have several. */
    public void decorateRows() {}

    /** The rows and the scrollbar are final, and the window is about to be moved. */
    public void afterLayout(Update update) {}

    /** The user's listeners may be called now. Unlike the three before it, it is also called for a hidden view. */
    public void afterPass(Update update) {}

    /** Comes before the {@link #cleanup}. */
    public void destroy() {}
}
