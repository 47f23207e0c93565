package dev.tealist.widget.grid;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.view.RowOptionsReader;

/** Converts the options of {@code createGrid}. Of two that exclude each other, setting one unsets the other. */
public final class GridOptionsReader {
    private GridOptionsReader() {}

    public static void read(OptionReader option, GridSettings<Value> settings) {
        RowOptionsReader.read(option, settings);
        readColumns(option, settings);
        readHeights(option, settings);
        if (option.has("gap")) {
            settings.gap = option.sizeOfPair(0, 0);
            settings.columnGap = option.sizeOfPair(1, 0);
        }
        settings.masonry = option.has("masonry") ? option.flag(false) : settings.masonry;
    }

    private static void readColumns(OptionReader option, GridSettings<Value> settings) {
        boolean counted = option.isSet("columns");
        if (counted) {
            option.expect(option.is("number") || option.is("function"), "a number or a function");
            UserFunction function = option.functionUnlessValue();
            int count = function == null ? GridSettings.checkColumns("columns", Js.toDouble(option.value())) : 1;
            settings.columns = width -> function == null ? count : function.number(NativeArray.of(Js.of(width)), 1);
        }
        if (option.isSet("minColumnWidth")) {
            option.expect(!counted, "left out when columns is given");
            settings.minColumnWidth = option.extent();
            settings.columns = null;
        }
    }

    private static void readHeights(OptionReader option, GridSettings<Value> settings) {
        boolean shaped = option.isSet("aspectRatio");
        if (option.has("aspectRatio")) {
            UserFunction function = option.functionUnlessValue();
            settings.aspectRatioOf = function == null ? null : item -> function.number(NativeArray.of(item.value), 1);
            settings.aspectRatio = function == null ? option.extent() : Double.NaN;
            settings.setItemSize(shaped ? Double.NaN : settings.itemSize, null);
        }
        if (option.has("rowHeight")) {
            option.expect(!shaped, "left out when aspectRatio is given");
            settings.setItemSize(option.extent(), null);
        }
        if (settings.itemSize > 0) {
            settings.aspectRatio = Double.NaN;
            settings.aspectRatioOf = null;
        }
    }
}
