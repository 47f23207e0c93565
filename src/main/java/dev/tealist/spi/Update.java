package dev.tealist.spi;

/** What a pass is for: all that has happened since the last pass in which the view was displayed. */
public final class Update {
    /** The user has scrolled. */
    public static final int SCROLL = 1;

    public static final int DATA = 2;
    public static final int SETTINGS = 4;

    /** A row, the host or the scroller has another size. */
    public static final int RESIZE = 8;

    /** Anything else: the page's styles, the focus, a plugin's state. */
    public static final int OTHER = 16;

    /** The rows are laid out for printing. */
    public static final int PRINT = 32;

    private final int reasons;

    public Update(int reasons) {
        this.reasons = reasons;
    }

    /** Whether any of these has happened. */
    public boolean has(int wanted) {
        return (reasons & wanted) != 0;
    }

    /** Whether the application has changed the data or the settings. */
    public boolean isEdit() {
        return has(DATA | SETTINGS);
    }

    /** A pass for scrolling alone is not full: it reads no more of the page than it must. */
    public boolean isFull() {
        return reasons > SCROLL;
    }
}
