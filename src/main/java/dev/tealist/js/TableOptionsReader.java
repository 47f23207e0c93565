package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;
import dev.tealist.widget.table.ColumnSettings;
import dev.tealist.widget.table.TableSettings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createTable}. */
final class TableOptionsReader {
    private TableOptionsReader() {}

    static ViewSettings<Value> readFirst(JSObject options) {
        TableSettings<Value> settings = new TableSettings<>(Value::unbox);
        settings.fields = Fields::reader;
        read(options, settings);
        JSObject columns = Js.isNil(options) ? options : Js.get(options, "columns");
        Faults.expectType(Js.isArray(columns), "columns", "an array of columns", columns);
        return settings;
    }

    static ViewSettings<Value> read(JSObject options, TableSettings<Value> settings) {
        OptionReader option = new OptionReader("options", options);
        ViewOptionsReader.read(option, settings);
        if (option.has("columns")) {
            NativeArray given = option.array("an array of columns");
            Sequence<ColumnSettings<Value>> columns = new Sequence<>();
            for (int i = 0; i < given.getLength(); i++) {
                columns.add(readColumn(new OptionReader("a column", given.get(i))));
            }
            settings.setColumns(columns);
        }
        if (option.has("rowHeight")) {
            settings.itemSize = option.extent();
        }
        if (option.has("sort")) {
            settings.sort = Fields.readSort(option);
        }
        if (option.has("onSort")) {
            UserFunction listener = option.function();
            settings.onSort =
                    listener == null ? null : sort -> listener.call(UserFunction.list(Fields.writeSort(sort)));
        }
        if (option.has("onColumnResize")) {
            UserFunction listener = option.function();
            settings.onColumnResize = listener == null
                    ? null
                    : (field, width) -> listener.call(UserFunction.list(Js.of(field), Js.of(width)));
        }
        option.warnOfUnknown();
        return settings;
    }

    private static ColumnSettings<Value> readColumn(OptionReader option) {
        String field = option.requiredText("field");
        ColumnSettings<Value> column =
                new ColumnSettings<>(field, new UserFunction(textRenderer(field), Js.undefined()));
        if (option.isSet("title")) {
            column.title = option.requiredText("title");
        }
        option.has("width");
        column.width = option.extent();
        if (option.isSet("pinned")) {
            column.pinned = option.choice("start, end") == 0 ? Edge.START : Edge.END;
        }
        option.has("sortable");
        column.sortable = option.flag(false);
        option.has("resizable");
        column.resizable = option.flag(false);
        if (option.isSet("create")) {
            UserFunction create = option.requiredFunction("create");
            column.create = cell -> create.call(UserFunction.list(cell));
            column.structure = new Value(create.function);
        }
        if (option.isSet("render")) {
            UserFunction render = option.requiredFunction("render");
            column.render = render;
            column.plain = false;
            column.renderUsesIndex = render.parameterCount() >= RowOptionsReader.PARAMETERS_WITH_INDEX;
        }
        option.warnOfUnknown();
        return column;
    }

    @JSBody(
            params = "field",
            script =
                    "return function (cell, item) { var v = item == null ? item : item[field]; cell.textContent = v == null ? '' : String(v); };")
    private static native JSObject textRenderer(String field);
}
