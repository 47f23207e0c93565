package dev.tealist.plugin.selection;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Text;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.dom.html.HTMLElement;

/** Makes a list or a grid a list box, and a table a grid, for as long as it has a selection. */
final class SelectionRoles<T> extends Part<T> {

    private final boolean multiple;
    private final boolean inTable;
    private final Cleanup marks = new Cleanup();

    SelectionRoles(ViewParts<T> view, boolean multiple) {
        super(view);
        this.multiple = multiple;
        inTable = Events.matches(elements.widget(), "table");
    }

    void markRow(HTMLElement row, boolean selected, boolean disabled) {
        if (!inTable && (elements.hasOwnRoles() || !Events.matches(row, "[role]:not([role=none])"))) {
            Dom.updateAttribute(row, "role", "option");
        }
        Dom.updateAttribute(row, "aria-selected", selected ? "true" : "false");
        Dom.updateAttribute(row, "aria-disabled", disabled ? "true" : null);
    }

    void markTheRest() {
        HTMLElement widget = elements.widget();
        if (marks.renewFor(elements.lastBuild())) {
            if (Events.matches(widget, "[role=list],[role=table]")) {
                marks.setAttribute(widget, "role", inTable ? "grid" : "listbox");
            }
            marks.setAttribute(widget, "aria-multiselectable", multiple ? "true" : "false");
            if (elements.axis().horizontal()) {
                marks.setAttribute(widget, "aria-orientation", "horizontal");
            }
        }
        if (inTable) {
            setRoles(":scope>*>[role=cell]", "gridcell");
        } else {
            markGroups();
            // A list box can have no headings.
            showHeadings(false);
        }
    }

    /** Options stand beside their group's header and not in it, so the header is a group that owns them by their ids. */
    private void markGroups() {
        HTMLElement header = null;
        String owned = "";
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.header() != null) {
                header = row.header().node();
                owned = "";
                Dom.updateAttribute(header, "role", "group");
                Dom.updateAttribute(header, "aria-label", header.getTextContent());
            }
            if (header != null && row.element != null && rows.range().contains(row.index)) {
                owned = Text.join(Text.join(owned, " "), Dom.idOf(row.element.node()));
                Row<T> next = row.next;
                if (next == null || next.header() != null || !rows.range().contains(next.index)) {
                    Dom.updateAttribute(header, "aria-owns", owned);
                }
            }
        }
    }

    void remove() {
        marks.run();
        rows.dropSpares();
        if (inTable) {
            setRoles(":scope>*>[role=gridcell]", "cell");
        } else {
            String given = elements.itemRole();
            setRoles(":scope>[role=option]", given == null ? "none" : given);
            showHeadings(true);
            setRoles(":scope>[data-group]", elements.hasOwnRoles() ? "listitem" : "none");
        }
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.header() != null && !inTable) {
                Dom.updateAttribute(row.header().node(), "aria-owns", null);
                Dom.updateAttribute(row.header().node(), "aria-label", null);
            }
            if (row.element != null) {
                Dom.updateAttribute(row.element.node(), "aria-selected", null);
                Dom.updateAttribute(row.element.node(), "aria-disabled", null);
            }
        }
    }

    private void showHeadings(boolean shown) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            HTMLElement text =
                    row.header() == null ? null : row.header().node().querySelector(":scope>[data-part=heading]");
            if (text != null) {
                Dom.updateAttribute(text, "role", shown ? "heading" : null);
                Dom.updateAttribute(text, "aria-level", shown ? "2" : null);
            }
        }
    }

    private void setRoles(String selector, String role) {
        Elements.in(elements.window(), selector).forEach(found -> Dom.updateAttribute(found, "role", role));
    }
}
