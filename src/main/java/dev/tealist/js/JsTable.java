package dev.tealist.js;

import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewSettings;
import dev.tealist.widget.table.TableLayout;
import dev.tealist.widget.table.TableSettings;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createTable} returns. */
public final class JsTable extends JsView {
    JsTable(JSObject host, JSObject options) {
        super(host, TableOptionsReader.readFirst(options), TableLayout::new);
    }

    @JSExport
    @JSProperty
    public JSObject getSort() {
        return Fields.writeSort(table().sort());
    }

    @JSExport
    public JSObject scrollToCell(JSObject row, JSObject column, JSObject options) {
        ScrollRequest trip = ViewOptionsReader.readTrip(options);
        JSObject arrival = Promised.arrival(trip);
        int checked = table().checkColumn(Arguments.integer("column", column));
        travelToIndex(Arguments.integer("row", row), trip);
        table().aimAt(checked, trip);
        return arrival;
    }

    @Override
    ViewSettings<Value> read(JSObject options, ViewSettings<Value> settings) {
        return TableOptionsReader.read(options, (TableSettings<Value>) settings);
    }

    private TableLayout<Value> table() {
        return (TableLayout<Value>) view.layout;
    }
}
