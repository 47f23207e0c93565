package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.page.ViewElements;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The row above a table's titles, in which neighbouring columns of one group share a heading. */
final class ColumnHeadings<T> {
    private final ViewElements elements;
    private final TableColumns<T> columns;
    private final HTMLElement titles;
    private @Nullable HTMLElement row;

    ColumnHeadings(ViewElements elements, TableColumns<T> columns, HTMLElement titles) {
        this.elements = elements;
        this.columns = columns;
        this.titles = titles;
    }

    /** Call it when the columns in the page, or their widths, have changed. */
    void update() {
        if (row == null && !columns.areGrouped()) {
            return;
        }
        if (row != null) {
            Dom.remove(row);
        }
        row = columns.areGrouped() ? build() : null;
        Dom.setAttribute(titles, "aria-rowindex", row == null ? 1 : 2);
    }

    private HTMLElement build() {
        HTMLElement head = Dom.asElement(titles.getParentNode());
        HTMLElement headings = elements.createPart(head, "tr", "headings", "display:flex");
        headings.setAttribute("role", "row");
        headings.setAttribute("aria-rowindex", "1");
        Dom.insertBefore(head, headings, titles);
        int end = 0;
        for (int column : columns.shown()) {
            if (column >= end) {
                int start = column;
                while (start > end && share(start - 1, column)) {
                    start--;
                }
                if (start > end) {
                    addCell(headings, end, start, null);
                }
                end = column + 1;
                while (end < columns.track().count() && share(end, column)) {
                    end++;
                }
                addCell(headings, start, end, columns.at(column).settings.group);
            }
        }
        return headings;
    }

    /** A pinned column and a loose one move apart, so each has a heading of its own. */
    private boolean share(int one, int other) {
        ColumnTrack track = columns.track();
        String group = columns.at(one).settings.group;
        return group != null
                && Js.sameText(group, columns.at(other).settings.group)
                && track.isLoose(one) == track.isLoose(other)
                && track.isPinnedAtEnd(one) == track.isPinnedAtEnd(other);
    }

    /** With no group, it only takes the room of these columns. */
    private void addCell(HTMLElement headings, int start, int end, @Nullable String group) {
        ColumnTrack track = columns.track();
        HTMLElement cell = elements.createPart(
                headings,
                group == null ? "td" : "th",
                "heading",
                "min-width:0;box-sizing:border-box;overflow-x:clip;text-align:start");
        Dom.style(cell, "flex", Text.join("0 0 ", Text.pixels(track.startOf(end) - track.startOf(start))));
        if (!track.isLoose(start)) {
            CellStyle.pin(new Cell<>(cell, columns.at(track.isPinnedAtEnd(start) ? end - 1 : start)), columns);
        }
        Dom.setAttribute(cell, "colspan", end - start);
        if (group == null) {
            cell.setAttribute("aria-hidden", "true");
            return;
        }
        cell.setAttribute("role", "columnheader");
        cell.setAttribute("scope", "colgroup");
        Dom.setAttribute(cell, "aria-colindex", start + 1);
        // The text stays in sight while any of its columns is.
        HTMLElement text = elements.createPart(cell, "span", "title", track.isLoose(start) ? "position:sticky" : "");
        Dom.stylePx(text, "insetInlineStart", track.pinnedWidthAtStart());
        Dom.setText(text, group);
    }
}
