package dev.tealist.plugin.selection;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Runs;
import dev.tealist.data.SelectionSet;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Copies a table's selected rows as text that a spreadsheet reads: a line for each row, with tabs between its cells. */
final class RowCopying<T> extends Part<T> {
    /** Rows that are made from their indexes may be billions. */
    private static final int MAX_GENERATED_CELLS = 1_000_000;

    /** How many rows are rendered at a time, where only that can tell what a cell shows. */
    private static final int BATCH = 200;

    private final HTMLElement host;
    private final ViewSlots.Columns<T> columns;
    private final SelectionSet<T> selected;
    private int lastRendered = -1;

    RowCopying(ViewParts<T> view, SelectionSet<T> selected) {
        super(view);
        host = elements.host();
        columns = slots.columns;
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
        NativeArray lines = NativeArray.create();
        int limit = data.items().isGenerated() ? MAX_GENERATED_CELLS / columns.columnCount() : Integer.MAX_VALUE;
        Cleanup rendered = new Cleanup();
        for (int row = wanted.firstFrom(0); row >= 0 && lines.getLength() < limit; row = wanted.firstFrom(row + 1)) {
            T item = data.items().get(row);
            if (item != null) {
                lines.push(Js.of(lineOf(item, row, wanted, rendered)));
            }
        }
        rendered.run();
        int omitted = selected.count() - lines.getLength();
        Events.copy(event, joinLines(lines), omitted > 0 ? data.settings().omittedText(omitted) : "");
    }

    private String lineOf(T item, int row, Runs wanted, Cleanup rendered) {
        String line = "";
        for (int column = 0; column < columns.columnCount(); column++) {
            String text = columns.textOf(item, column);
            if (text == null && row > lastRendered) {
                renderFrom(row, wanted, rendered);
            }
            String cell = asCell(text == null ? shownIn(rows.elementAt(row), column + 1) : text);
            line = column == 0 ? cell : Text.join(Text.join(line, "\t"), cell);
        }
        return line;
    }

    private void renderFrom(int first, Runs wanted, Cleanup undo) {
        undo.run();
        Runs batch = new Runs();
        for (int row = first; row >= 0 && batch.size() < BATCH; row = wanted.firstFrom(row + 1)) {
            batch.append(row, row + 1);
            lastRendered = row;
        }
        undo.add(() -> lastRendered = -1);
        columns.renderWhole(batch, undo);
    }

    private static String asCell(String text) {
        String safe = Text.withoutFormulas(text);
        return Text.matches(safe, "[\\t\\r\\n]|^\"") ? quoted(safe) : safe;
    }

    @JSBody(params = "text", script = "return '\"' + text.replaceAll('\"', '\"\"') + '\"';")
    private static native String quoted(String text);

    @JSBody(params = "lines", script = "return lines.join('\\n');")
    private static native String joinLines(NativeArray lines);

    /** A cell that has no text may have a field. */
    @JSBody(
            params = {"row", "number"},
            script = "var cell = row && row.querySelector(':scope>[aria-colindex=\"' + number + '\"]');"
                    + "var field = cell && cell.querySelector('input:not([data-part],[type=hidden],[type=password]),select,textarea');"
                    + "return !cell ? '' : !field || field.localName !== 'select' && cell.innerText.trim() ? cell.innerText.trim()"
                    + " : field.selectedOptions ? Array.from(field.selectedOptions, function (option) { return option.label; }).join(', ')"
                    + " : field.matches('[type=checkbox],[type=radio]') ? String(field.checked) : field.value;")
    private static native String shownIn(@Nullable HTMLElement row, int number);
}
