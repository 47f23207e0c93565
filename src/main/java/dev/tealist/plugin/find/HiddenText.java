package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Change;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Hidden copies of the rows' text, for the browser to search. They are in blocks, and the blocks in sections, all
 * {@code hidden="until-found"}: the browser does nothing for what is in a closed one, and opens just three for a match.
 * A block follows its rows through changes, so only its own texts are ever written again.
 */
final class HiddenText {
    private static final int BLOCK = 32;
    private static final int SECTION = 64;

    private final HTMLElement root;
    private final HTMLElement blank;
    private final IntFunction<@Nullable String> textAt;
    private final Block head;
    private final Cleanup leftOut = new Cleanup();
    /** The sweep has dealt with the blocks up to this one. */
    private Block swept;

    private int suspensions;

    private static final class Block {
        final HTMLElement element;
        int start;
        int end;

        /** Its copies may not be those of its rows. */
        boolean dirty = true;

        @Nullable
        Block next;

        Block(HTMLElement element) {
            this.element = element;
        }
    }

    /** {@code textAt} gives null for a row that has not been loaded. */
    HiddenText(ViewElements elements, IntFunction<@Nullable String> textAt) {
        this.textAt = textAt;
        blank = elements.create("div");
        close(blank);
        // Many a stylesheet gives all that is hidden display: none, and that would not be searched.
        blank.getStyle().setCssText("display:block!important;margin:0;padding:0;border:0");
        root = Dom.asElement(blank.cloneNode(false));
        root.setAttribute("aria-hidden", "true");
        root.setAttribute("data-part", "find");
        // A search has the browser lay out every copy, which is quicker with no kerning and no ligatures.
        root.getStyle()
                .setCssText(
                        "display:block!important;position:absolute;inset:0;opacity:0;pointer-events:none;user-select:none;"
                                + "font-kerning:none;font-variant-ligatures:none;text-rendering:optimizeSpeed");
        head = new Block(root);
        swept = head;
    }

    static void close(HTMLElement element) {
        element.setAttribute("hidden", "until-found");
    }

    /** The row that this element was last written for, or -1 if it is no row's. */
    int rowOf(HTMLElement element) {
        for (Block block = head.next; block != null; block = block.next) {
            if (block.element == element.getParentNode()) {
                return block.start
                        + NativeArray.from(block.element.getChildNodes()).indexOf(element);
            }
        }
        return -1;
    }

    /** Takes out of the search the copies of these rows, if the browser finds all their words in the row itself. */
    void leaveOut(@Nullable Row<?> firstRow) {
        leaveNothingOut();
        Block block = head.next;
        for (Row<?> row = firstRow; row != null; row = row.next) {
            while (block != null && block.end <= row.index) {
                block = block.next;
            }
            HTMLElement copy = block == null ? null : childAt(block.element, row.index - block.start);
            RowElement<?> shown = row.element;
            if (copy != null
                    && shown != null
                    && Phrase.hasAllWords(Js.toText(Js.get(shown.node(), "innerText")), copy.getTextContent())) {
                setSearched(copy, false);
                leftOut.add(() -> setSearched(copy, true));
            }
        }
    }

    void leaveNothingOut() {
        leftOut.run();
    }

    /** Takes all the copies out of the search until {@code undo} runs. */
    void suspend(Cleanup undo) {
        suspensions++;
        setSearched(root, false);
        undo.add(() -> setSearched(root, --suspensions == 0));
    }

    /** The browser does not search what is not displayed. */
    private static void setSearched(HTMLElement element, boolean searched) {
        element.getStyle().setProperty("display", searched ? "block" : "none", "important");
    }

    void apply(Change change) {
        for (Change splice : change.splices()) {
            for (Block block = head.next; block != null && splice.removed + splice.added > 0; block = block.next) {
                block.dirty |= splice.start < block.end && splice.start + splice.removed > block.start;
                block.start = boundAfter(splice, block.start, true);
                block.end = Math.max(block.start, boundAfter(splice, block.end, false));
            }
        }
        markDirty(change.start, change.refreshed);
    }

    /** Has the next sweep read the texts of these rows again. */
    void markDirty(int start, int count) {
        for (Block block = head.next; block != null && count > 0; block = block.next) {
            block.dirty |= block.end > start && block.start - start < count;
        }
    }

    /** Brings one more block in line, for covering these rows. False when a sweep is over, and the next may start. */
    boolean sweep(int first, int end) {
        for (Block block = swept.next;
                swept != head && block != null && isInLine(block, swept.end, end);
                block = block.next) {
            swept = block;
        }
        int from = swept == head ? first : Math.max(first, swept.end);
        Block next = swept.next;
        if (next != null && (next.end <= Math.max(from, next.start) || next.start >= end)) {
            swept.next = next.next;
            remove(next.element);
            return true;
        }
        if (from >= end) {
            swept = head;
            return false;
        }
        // A small gap goes to the block after it, or rows that are prepended one by one would get a block each.
        Block block = next != null && (next.start <= from || next.end - from <= BLOCK) ? next : insertBlock();
        int limit = block.next == null ? end : Math.min(end, Math.max(from, block.next.start));
        int to = from + Math.min(BLOCK, limit - from);
        swept = block;
        if (block.dirty || block.start != from || block.end != to) {
            block.dirty = false;
            block.start = from;
            block.end = to;
            fill(block);
        }
        return true;
    }

    HTMLElement root() {
        return root;
    }

    private static boolean isInLine(Block block, int start, int limit) {
        return !block.dirty && block.start == start && block.end > start && block.end <= limit;
    }

    private static int boundAfter(Change change, int bound, boolean isStart) {
        int end = change.start + change.removed;
        return bound > end || (bound == end && isStart)
                ? bound - change.removed + change.added
                : Math.min(bound, change.start + change.added);
    }

    private Block insertBlock() {
        Block block = new Block(Dom.asElement(blank.cloneNode(false)));
        HTMLElement section = swept == head ? null : Dom.related(swept.element, "parentNode");
        HTMLElement after = swept == head ? null : Dom.related(swept.element, "nextSibling");
        if (section == null || (after == null && Js.number(section, "childElementCount") >= SECTION)) {
            HTMLElement following =
                    section == null ? Dom.related(root, "firstChild") : Dom.related(section, "nextSibling");
            section = Dom.asElement(blank.cloneNode(false));
            Dom.insertBefore(root, section, following);
        }
        Dom.insertBefore(section, block.element, after);
        block.next = swept.next;
        swept.next = block;
        return block;
    }

    private void fill(Block block) {
        HTMLElement copy = Dom.related(block.element, "firstChild");
        int passed = 0;
        for (int row = block.start, end = block.end; row < end; row++) {
            String text = textAt.apply(row);
            if (copy != null) {
                // What has left the cache of a source can still be found.
                if (text != null && !Js.sameText(copy.getTextContent(), text)) {
                    copy.setTextContent(text);
                }
                copy = Dom.related(copy, "nextSibling");
            } else if (text == null) {
                passed++;
            } else {
                for (; passed > 0; passed--) {
                    block.element.appendChild(blank.cloneNode(false));
                }
                block.element.appendChild(blank.cloneNode(false)).setTextContent(text);
            }
        }
        for (HTMLElement next; copy != null; copy = next) {
            next = Dom.related(copy, "nextSibling");
            Dom.remove(copy);
        }
    }

    private static void remove(HTMLElement block) {
        HTMLElement section = Dom.related(block, "parentNode");
        Dom.remove(block);
        if (section != null && !section.hasChildNodes()) {
            Dom.remove(section);
        }
    }

    @JSBody(
            params = {"e", "index"},
            script = "return e.children[index] || null;")
    private static native @Nullable HTMLElement childAt(HTMLElement e, int index);
}
