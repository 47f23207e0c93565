package dev.tealist.element;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Value;
import dev.tealist.query.Datum;
import dev.tealist.types.Align;
import dev.tealist.types.Edge;
import dev.tealist.types.Sort;
import dev.tealist.widget.table.ColumnSettings;
import dev.tealist.widget.table.TableSettings;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Reads a table's columns from the titles that a server has written. */
final class ServerColumns {
    static final String TITLES = ":scope>thead>tr:last-child>*";

    private ServerColumns() {}

    static TableSettings<Value> settingsOf(HTMLElement table) {
        TableSettings<Value> settings = new TableSettings<>(Value::unbox);
        NativeArray titles = Dom.all(table, TITLES);
        NativeArray feet = Dom.all(table, ":scope>tfoot>tr:first-child>*");
        Sequence<ColumnSettings<Value>> columns = new Sequence<>();
        for (int i = 0; i < titles.getLength(); i++) {
            HTMLElement title = Dom.asElement(titles.get(i));
            ColumnSettings<Value> column = read(title, i);
            if (i < feet.getLength()) {
                JSObject foot = feet.get(i);
                column.renderFooter = cell -> Html.copyContent(foot, cell);
            }
            if (column.sortable && Events.matches(title, "[aria-sort$=scending]")) {
                settings.sort = new Sort[] {
                    new Sort(title.getAttribute("data-sort"), Events.matches(title, "[aria-sort=descending]"))
                };
            }
            columns.add(column);
        }
        settings.setColumns(columns);
        settings.rowsHaveCells = true;
        return settings;
    }

    private static ColumnSettings<Value> read(HTMLElement title, int place) {
        String field = title.getAttribute("data-sort");
        ColumnSettings<Value> column = new ColumnSettings<>(
                field == null ? Js.toText(Js.of(place)) : field, item -> "", item -> Datum.missing());
        column.sortable = field != null;
        column.resizable = title.hasAttribute("data-resizable");
        column.width = title.hasAttribute("data-width")
                ? Checks.extent("data-width", Dom.numberAttribute(title, "data-width"))
                : Double.NaN;
        column.align = Events.matches(title, "[data-align=end]")
                ? Align.END
                : Events.matches(title, "[data-align=center]") ? Align.CENTER : null;
        column.pinned = !title.hasAttribute("data-pinned")
                ? null
                : Events.matches(title, "[data-pinned=end]") ? Edge.END : Edge.START;
        column.setRenderHeader(
                cell -> {
                    Html.offerAttributes(title, cell);
                    Html.copyContent(title, cell);
                },
                new Value(title));
        return column;
    }
}
