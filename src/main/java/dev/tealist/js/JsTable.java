package dev.tealist.js;

import dev.tealist.interop.Arguments;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.plugin.groups.JsGroups;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ViewSettings;
import dev.tealist.widget.table.TableLayout;
import dev.tealist.widget.table.TableOptionsReader;
import dev.tealist.widget.table.TableSettings;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createTable} returns. */
public final class JsTable extends JsView {
    JsTable(JSObject host, JSObject options, ImportedPlugins plugins) {
        super(host, options, plugins, TableOptionsReader.defaults(options), TableLayout::new);
    }

    @JSExport
    @JSProperty
    public JSObject getSort() {
        return Fields.writeSort(table().sort());
    }

    @JSExport
    public JSObject scrollToCell(JSObject row, JSObject column, JSObject options) {
        return ScrollOptionsReader.start(options, request -> {
            int checked = table().checkColumn(Arguments.integer("column", column));
            handle().scrollToIndex(Arguments.integer("row", row), request);
            table().scrollToColumn(checked, request);
        });
    }

    @JSExport
    public void focusCell(JSObject row, JSObject column) {
        table().focusCell(Arguments.integer("row", row), Arguments.integer("column", column));
    }

    @Override
    void readOwn(OptionReader option, ViewSettings<Value> settings, ImportedPlugins plugins) {
        TableOptionsReader.read(option, (TableSettings<Value>) settings);
        plugins.read(JsGroups.NAME, JsGroups.TABLE_OPTIONS, option, settings);
    }

    private TableLayout<Value> table() {
        return (TableLayout<Value>) handle().layout();
    }
}
