package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UnknownNames;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.types.Align;
import dev.tealist.types.Edge;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Converts the options of {@code createTable}. */
public final class TableOptionsReader {
    private TableOptionsReader() {}

    /** The settings of a new table. It throws unless the options have columns. */
    public static TableSettings<Value> defaults(JSObject options) {
        JSObject columns = new OptionReader("options", options).named("columns").value();
        Faults.expectType(Js.isArray(columns), "columns", "an array of columns", columns);
        TableSettings<Value> settings = new TableSettings<>(Value::unbox);
        settings.fields = field -> Fields.reader(UserFunction.ofProperty(Js.of(field)), null);
        return settings;
    }

    public static void read(OptionReader option, TableSettings<Value> settings) {
        if (option.has("columns")) {
            Sequence<ColumnSettings<Value>> columns = new Sequence<>();
            option.array("an array of columns")
                    .forEach(column -> columns.add(readColumn(new OptionReader("a column", column))));
            settings.setColumns(columns);
        }
        if (option.has("rowHeight")) {
            settings.setRowHeight(option.extent());
        }
        if (option.has("detail")) {
            settings.setDetail(option.isNil() ? null : readDetail(new OptionReader("detail", option.value())));
        }

        settings.locale = option.has("locale") ? option.text() : settings.locale;
        readSorting(option, settings);
    }

    public static void readSorting(OptionReader option, SortSettings<Value> settings) {
        settings.sort = option.has("sort") ? Fields.readSort(option) : settings.sort;
        settings.onSort =
                option.listener("onSort", settings.onSort, listener -> sort -> listener.call(Fields.writeSort(sort)));
        settings.onColumnResize = option.listener(
                "onColumnResize",
                settings.onColumnResize,
                listener -> (field, width) -> listener.call(Js.of(field), Js.of(width)));
    }

    private static Detail<Value> readDetail(OptionReader option) {
        UserFunction when = option.named("when").function();
        UserFunction render = option.requiredFunction("render");
        Detail<Value> detail = new Detail<>(item -> when == null || when.test(item), render, render.declaresIndex());
        option.warnOfUnknown();
        return detail;
    }

    private static ColumnSettings<Value> readColumn(OptionReader option) {
        String field = option.requiredText("field");
        UserFunction value = option.named("value").function();
        UserFunction compare = option.named("compare").function();
        UserFunction getter = value == null ? UserFunction.ofProperty(Js.of(field)) : value;
        ColumnSettings<Value> column = new ColumnSettings<>(field, getter::textOf, Fields.reader(getter, compare));
        column.hasPlainValue = item -> Fields.isPlain(getter.call(item.value));
        column.setReader(column.reader, identify(value), identify(compare));
        if (option.isSet("title")) {
            column.setTitle(option.requiredText("title"));
        }
        column.group = option.named("group").text();
        column.hidden = option.named("hidden").flag(false);
        column.className = option.isSet("className") ? option.requiredText("className") : "";
        column.width = option.named("width").extent();
        column.minWidth = option.named("minWidth").extent();
        column.maxWidth = option.named("maxWidth").extent();
        if (option.isSet("align")) {
            int align = option.choice("start, center, end");
            column.align = align == 0 ? Align.START : align == 1 ? Align.CENTER : Align.END;
        }
        if (option.isSet("pinned")) {
            column.pinned = option.choice("start, end") == 0 ? Edge.START : Edge.END;
        }
        column.sortable = option.named("sortable").flag(false);
        column.resizable = option.named("resizable").flag(false);
        if (option.isSet("create")) {
            UserFunction create = option.requiredFunction("create");
            column.setCreate(create::call, new Value(create.function()));
        }
        if (option.isSet("render")) {
            UserFunction render = option.requiredFunction("render");
            column.setRender(render, render.declaresIndex(), new Value(render.function()));
        } else if (value == null && column.create == null) {
            column.fieldCheck = items -> UnknownNames.warnIfNoItemHas(items, Js.of(field));
        }
        if (option.isSet("renderHeader")) {
            UserFunction render = option.requiredFunction("renderHeader");
            column.setRenderHeader(render::call, new Value(render.function()));
        }
        if (option.isSet("renderFooter")) {
            column.renderFooter = option.requiredFunction("renderFooter")::call;
        }
        option.warnOfUnknown();
        return column;
    }

    private static @Nullable Object identify(@Nullable UserFunction function) {
        return function == null ? null : new Value(function.function());
    }
}
