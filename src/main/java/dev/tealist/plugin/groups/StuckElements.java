package dev.tealist.plugin.groups;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.page.Axis;
import dev.tealist.page.RowElement;
import org.teavm.jso.dom.html.HTMLElement;

/** The elements that have been made sticky. It writes only what has changed, and restores those that stick no more. */
final class StuckElements {
    private final Sequence<Entry> entries = new Sequence<>();

    private static final class Entry {
        final RowElement<?> element;
        boolean inUse;
        boolean onTop;
        String side = "top";
        double inset = Double.NaN;

        Entry(RowElement<?> element) {
            this.element = element;
        }
    }

    /**
     * Sticks it at this distance from the scroller's start, with {@code onTop} above the others. {@code stuck} is whether
     * that holds it away from its place in the flow.
     */
    void stick(RowElement<?> element, Axis axis, double inset, boolean onTop, boolean stuck) {
        Entry entry = entryOf(element);
        HTMLElement node = element.node();
        entry.inUse = true;
        if (!(Math.abs(inset - entry.inset) <= 0.01)
                || onTop != entry.onTop
                || !Js.sameText(entry.side, axis.start())) {
            Dom.style(node, entry.side, "");
            entry.side = axis.start();
            entry.inset = inset;
            entry.onTop = onTop;
            element.shift(axis, 0);
            Dom.style(node, "position", "sticky");
            Dom.style(node, "zIndex", onTop ? "2" : "1");
            // Not the logical inset: a row may have a direction of its own.
            Dom.stylePx(node, entry.side, inset);
        }
        Dom.updateFlag(node, "data-stuck", stuck);
    }

    /** Restores the elements that have not been stuck since this was last called. */
    void releaseOthers(Axis axis) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (!entry.inUse) {
                entries.remove(entry);
                HTMLElement node = entry.element.node();
                entry.element.shift(axis, 0);
                Dom.style(node, "position", "");
                Dom.style(node, "zIndex", "");
                Dom.style(node, entry.side, "");
                node.removeAttribute("data-stuck");
            }
            entry.inUse = false;
        }
    }

    private Entry entryOf(RowElement<?> element) {
        Entry entry = entries.find(other -> other.element == element);
        if (entry == null) {
            entry = new Entry(element);
            entries.add(entry);
        }
        return entry;
    }
}
