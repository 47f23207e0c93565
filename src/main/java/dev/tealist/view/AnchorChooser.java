package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.engine.Anchor;
import dev.tealist.page.Row;
import dev.tealist.rows.ReadingLine;
import dev.tealist.scroll.ScrollController;
import org.teavm.jso.JSObject;

/** Moves the anchor off a row that is likely to change size, so that the row grows away from what is being read. */
final class AnchorChooser<T> extends LayoutPart<T> {
    private final ScrollController scrolling;
    private final ReadingLine<T> readingLine;

    AnchorChooser(LayoutPart<T> view, ScrollController scrolling, ReadingLine<T> readingLine) {
        super(view);
        this.scrolling = scrolling;
        this.readingLine = readingLine;
    }

    void afterLayout() {
        if (readingLine.find(scrolling.isScrolling())) {
            return;
        }
        Anchor anchor = navigator.anchor();
        // When scrolling backward, the first row has only just been rendered, and its content may come late.
        boolean fresh = scrolling.activity().isStepwise()
                && scrolling.isScrolling()
                && !scrolling.isForward()
                && anchor.offset() < 0;
        boolean passOver = fresh || showsOnlyItsEdge(anchor);
        int shown = firstRealRowFrom(passOver ? navigator.lines().endOf(anchor.index()) + 1 : anchor.index());
        if (shown > anchor.index()) {
            navigator.anchorOn(shown);
        } else if (shown < 0 && rows.hasPlaceholders() && navigator.position() > 0 && navigator.atEnd()) {
            navigator.anchorOn(sizes.count());
        }
    }

    /** Whether all that shows of it is its padding, its border and its margin. */
    private boolean showsOnlyItsEdge(Anchor anchor) {
        Row<T> row = list.at(anchor.index());
        if (row == null || row.element == null) {
            return false;
        }
        JSObject style = Dom.computedStyle(row.element.node());
        double edge = row.outerSize
                - row.marginStart
                - row.boxSize
                + elements.axis().padding(style, true)
                + elements.axis().border(style, true);
        return edge > 0 && anchor.offset() + row.extent - edge < viewport.cover + 0.5;
    }

    /** The first visible row from this index on that is not a placeholder, or -1. */
    private int firstRealRowFrom(int index) {
        Row<T> found = list.find(row -> row.index >= index
                && !row.isPlaceholder()
                && navigator.visible().contains(row.index));
        return found == null ? -1 : found.index;
    }
}
