package dev.tealist.plugin.selection;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Text;
import dev.tealist.data.Runs;
import dev.tealist.data.SelectionSet;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Data;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Copies a table's selected rows as text that a spreadsheet reads: a line for each row, with tabs between its cells. */
final class RowCopying<T> {
    private final Data<T> data;
    private final HTMLElement host;
    private final ViewSlots.Columns<T> columns;
    private final SelectionSet<T> selected;

    RowCopying(ViewParts<T> view, SelectionSet<T> selected) {
        data = view.data();
        host = view.elements().host();
        columns = view.slots().columns;
        this.selected = selected;
    }

    void listen(Cleanup undo) {
        // With no text selected, the event's target need not be what has the focus, and WebKit asks first.
        undo.handle(host.getOwnerDocument(), "beforecopy", event -> {
            if (isForRows(event)) {
                Events.cancel(event);
            }
        });
        undo.handle(host.getOwnerDocument(), "copy", event -> {
            if (isForRows(event)) {
                copy(event);
            }
        });
    }

    private boolean isForRows(JSObject event) {
        HTMLElement focused = Dom.focusedNear(host);
        return focused != null
                && Dom.contains(host, focused)
                && columns.columnCount() > 0
                && selected.count() > 0
                && !Events.flag(event, "defaultPrevented")
                && !Events.isField(focused)
                && Dom.selectedRange(host) == null;
    }

    private void copy(JSObject event) {
        Runs wanted = selected.rows();
        Runs copied = new Runs();
        String text = "";
        int row = wanted.firstFrom(0);
        for (; row >= 0 && copied.size() < Math.max(1, data.settings().printLimit); row = wanted.firstFrom(row + 1)) {
            T item = data.items().get(row);
            if (item == null) {
                break;
            }
            for (int column = 0; column < columns.columnCount(); column++) {
                String separator = column > 0 ? "\t" : copied.size() > 0 ? "\n" : "";
                text = Text.join(Text.join(text, separator), asCell(columns.textOf(item, row, column)));
            }
            copied.append(row, row + 1);
        }
        if (copied.size() > 0) {
            Events.cancel(event);
            setClipboard(event, text);
        }
    }

    /** An apostrophe keeps a spreadsheet from running the text as a formula. A number with a sign is none. */
    private static String asCell(String text) {
        boolean isFormula = Text.matches(text, "^\\s*[-+=@]") && !Text.matches(text, "^[-+]?[\\d.,]+(e[-+]?\\d+)?%?$");
        String safe = isFormula ? Text.join("'", text) : text;
        return Text.matches(safe, "[\\t\\r\\n]|^\"") ? quoted(safe) : safe;
    }

    @JSBody(params = "text", script = "return '\"' + text.replaceAll('\"', '\"\"') + '\"';")
    private static native String quoted(String text);

    @JSBody(
            params = {"event", "text"},
            script = "event.clipboardData.setData('text/plain', text);")
    private static native void setClipboard(JSObject event, String text);
}
