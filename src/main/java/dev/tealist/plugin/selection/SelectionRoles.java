package dev.tealist.plugin.selection;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** Makes a list or a grid a list box, and a table a grid, for as long as it has a selection. */
final class SelectionRoles<T> {

    private final ViewElements elements;
    private final RowAccess<T> rows;
    private final boolean multiple;
    private final boolean inTable;
    private final Cleanup marks = new Cleanup();
    private @Nullable HTMLElement marked;

    SelectionRoles(ViewParts<T> view, boolean multiple) {

        elements = view.elements();
        rows = view.rows();
        this.multiple = multiple;
        inTable = Events.matches(elements.widget(), "table");
    }

    void markRow(HTMLElement row, boolean selected, boolean disabled) {
        if (!inTable && (elements.hasOwnRoles() || !Events.matches(row, "[role]:not([role=none])"))) {
            put(row, "role", "option");
        }
        put(row, "aria-selected", selected ? "true" : "false");
        put(row, "aria-disabled", disabled ? "true" : null);
    }

    void markTheRest() {
        HTMLElement widget = elements.widget();
        if (marked != widget) {
            marked = widget;
            marks.run();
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
        }
    }

    /** Options stand beside their group's header and not in it, so the header is a group that owns them by their ids. */
    private void markGroups() {
        HTMLElement header = null;
        String owned = "";
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.header() != null) {
                header = row.header().node();
                owned = "";
                put(header, "role", "group");
                put(header, "aria-label", header.getTextContent());
            }
            if (header != null && row.element() != null && rows.range().contains(row.index())) {
                owned = Text.join(Text.join(owned, " "), idOf(row.element().node()));
                Row<T> next = row.next();
                if (next == null || next.header() != null || !rows.range().contains(next.index())) {
                    put(header, "aria-owns", owned);
                }
            }
        }
    }

    /** An element with none is given one. It is random, because two copies of the library may share a page. */
    @JSBody(params = "e", script = "return e.id || (e.id = 'tealist-' + Math.random().toString(36).slice(2));")
    private static native String idOf(HTMLElement e);

    void remove() {
        marks.run();
        rows.dropSpares();
        if (inTable) {
            setRoles(":scope>*>[role=gridcell]", "cell");
        } else {
            String given = elements.itemRole();
            setRoles(":scope>[role=option]", given == null ? "none" : given);
            setRoles(":scope>[data-group]", elements.hasOwnRoles() ? "listitem" : "none");
        }
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.header() != null && !inTable) {
                put(row.header().node(), "aria-owns", null);
                put(row.header().node(), "aria-label", null);
            }
            if (row.element() != null) {
                put(row.element().node(), "aria-selected", null);
                put(row.element().node(), "aria-disabled", null);
            }
        }
    }

    private void setRoles(String selector, String role) {
        NativeArray found = NativeArray.from(elements.window().querySelectorAll(selector));
        for (int i = 0; i < found.getLength(); i++) {
            put((HTMLElement) found.get(i), "role", role);
        }
    }

    private static void put(HTMLElement element, String name, @Nullable String value) {
        if (!Js.sameText(element.getAttribute(name), value)) {
            Dom.putAttribute(element, name, value);
        }
    }
}
