package dev.tealist.spi;

import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;

/** What differs between two sets of a view's settings. Each part of the view acts only on what concerns it. */
public final class SettingsChange {
    /** Rows that have not been measured must be estimated anew. */
    public final boolean sizes;

    /** Rows must be rendered again. */
    public final boolean rendering;

    /** The rows need a new window element. */
    public final boolean window;

    /** The rows need new elements. */
    public final boolean rowElements;

    public final boolean scroller;

    /** The header, the footer or the label. */
    public final boolean surroundings;

    /** With no old settings, everything has changed. */
    public <T> SettingsChange(@Nullable ViewSettings<T> old, ViewSettings<T> next, boolean fillsInParts) {
        boolean first = old == null;
        ViewSettings<T> last = old == null ? next : old;
        sizes = first || !next.hasSizesOf(last);
        rendering = last.render != next.render || last.kind != next.kind;
        window = first || next.needsNewWindow(last);
        rowElements = window
                || (last.create != next.create && !fillsInParts)
                || !Js.sameText(last.itemTag, next.itemTag)
                || (last.hasFixedSizes() != next.hasFixedSizes() && next.renderedParts == null);
        scroller = window || last.scroller != next.scroller;
        surroundings = window
                || last.header != next.header
                || last.footer != next.footer
                || !Js.sameText(last.label, next.label);
    }
}
