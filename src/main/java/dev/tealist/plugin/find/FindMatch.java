package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.page.StyleRules;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Align;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The row that a search has led to, and its marks. If the browser has matched a hidden copy, it goes on to scroll to the
 * text in that. So the copy lies unseen over its row, in the row's size and font, for as long as that is in the page.
 */
final class FindMatch<T> extends Part<T> {
    private final Cleanup opened = new Cleanup();
    private final Cleanup whileInFindBar = new Cleanup();
    private final Cleanup marks = new Cleanup();
    private final WordHighlight highlight = new WordHighlight();
    private @Nullable HTMLElement copy;
    private @Nullable Phrase phrase;
    private int row;

    FindMatch(ViewParts<T> view) {
        super(view);
    }

    /** The browser has matched this copy. The row is -1 if the text is no longer in the data. */
    void showCopy(HTMLElement matched, HTMLElement root, int index) {
        Phrase known = index == row ? phrase : null;
        clear();
        phrase = known;
        opened.setStyle(matched, "position", "absolute");
        for (HTMLElement level = matched;
                level != null;
                level = level == root ? null : Dom.related(level, "parentNode")) {
            HTMLElement element = level;
            element.removeAttribute("hidden");
            opened.add(() -> HiddenText.close(element));
        }
        copy = matched;
        hideRowsFromSearch();
        goTo(index);
        passes.flushForInput();
    }

    /** A link has named these words, and they are in this row. */
    void showWords(Phrase words, int index) {
        if (index != row) {
            clear();
        }
        phrase = words;
        marks.run();
        goTo(index);
    }

    /** Some browsers select what they have found, which tells the words. */
    void selectionChanged() {
        JSObject selected = copy == null ? null : Dom.selectedRange(copy);
        if (copy != null && selected != null && Dom.contains(copy, Js.get(selected, "commonAncestorContainer"))) {
            phrase = Phrase.of(Js.toText(selected));
            marks.run();
            passes.request();
        } else if (copy != null && selected == null && Js.isText(Js.get(Dom.selectionNear(copy), "type"), "Range")) {
            // Chromium leaves one in the copy as its find bar closes. It shows nothing, and each frame would go through
            // all copies for it.
            Dom.clearSelection(Dom.selectionNear(copy));
        }
    }

    /** Whether the browser may be stepping through its matches. */
    boolean hasOpenCopy() {
        return copy != null;
    }

    /** While the browser steps through the copies, it would count the rows that are in the page twice. It passes over what is inert. */
    private void hideRowsFromSearch() {
        if (!hasFocus(elements.host())) {
            whileInFindBar.setAttribute(elements.window(), "inert", "");
            StyleRules.adopt(
                    elements.host(),
                    ":where([inert]>[data-found]){background-color:Mark;color:MarkText}",
                    whileInFindBar);
            Js.Handler back = event -> whileInFindBar.run();
            whileInFindBar.listen(Dom.windowOf(elements.host()), "focus", back);
            whileInFindBar.listen(elements.host(), "pointerdown", back);
        }
    }

    @JSBody(params = "e", script = "return e.ownerDocument.hasFocus();")
    private static native boolean hasFocus(HTMLElement e);

    private void goTo(int index) {
        row = index < 0 ? navigator.visible().first() : index;
        if (index >= 0) {
            scrolling.scrollTo(Destination.row(row, Align.CENTER, 0));
        }
        passes.request();
    }

    void apply(Change change) {
        row = change.newIndex(row);
    }

    void place() {
        HTMLElement element = (copy == null && phrase == null) || row < 0 ? null : rows.elementAt(row);
        if (element == null) {
            clear();
            return;
        }
        if (marks.mark(element, "data-found") || highlight.isLost()) {
            decorate(element);
        }
        if (copy == null) {
            return;
        }
        double start = mapping.spacerOffset()
                + viewport.cover
                + sizes.offsetOf(row)
                + rows.insetBeforeBoxOf(row)
                - navigator.position();
        Dom.stylePx(copy, elements.axis().start(), start);
    }

    void clear() {
        whileInFindBar.run();
        copy = null;
        phrase = null;
        highlight.clear();
        marks.run();
        opened.run();
    }

    private void decorate(HTMLElement element) {
        if (phrase != null) {
            highlight.show(element, phrase);
        }
        if (copy != null) {
            imitate(copy, element);
        }
    }

    private void imitate(HTMLElement copy, HTMLElement element) {
        JSObject style = Dom.computedStyle(element);
        Js.set(copy.getStyle(), "font", Js.get(style, "font"));
        Js.set(copy.getStyle(), "whiteSpace", Js.get(style, "whiteSpace"));
        Dom.style(copy, "overflowX", "clip");
        Dom.stylePx(
                copy,
                "width",
                Math.min(element.getOffsetWidth(), elements.spacer().getOffsetWidth()));
        Dom.style(copy, "transformOrigin", "top");
        // So that a place in the text is about as far down the row as it is down the copy.
        stretch(copy, (double) element.getOffsetHeight() / Math.max(1, copy.getOffsetHeight()));
    }

    @JSBody(
            params = {"e", "factor"},
            script = "e.style.scale = '1 ' + factor;")
    private static native void stretch(HTMLElement e, double factor);
}
