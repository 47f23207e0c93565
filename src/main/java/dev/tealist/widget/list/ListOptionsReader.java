package dev.tealist.widget.list;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.RowOptionsReader;

/** Converts the options that only {@code createList} has. Those that are not given keep their values. */
public final class ListOptionsReader {
    private ListOptionsReader() {}

    public static void read(OptionReader option, ViewSettings<Value> settings) {
        RowOptionsReader.read(option, settings);
        if (option.has("itemSize")) {
            settings.setItemSize(sizeUnlessFunction(option), option.functionUnlessValue());
        }
        if (option.has("estimateSize")) {
            settings.setEstimateSize(sizeUnlessFunction(option), option.functionUnlessValue());
        }
        settings.gap = option.has("gap") ? option.size(0) : settings.gap;
        settings.horizontal = option.has("horizontal") ? option.flag(false) : settings.horizontal;
        if (option.has("tag")) {
            String tag = option.text();
            settings.tag = tag == null ? "div" : tag;
        }
        settings.itemTag = option.has("itemTag") ? option.text() : settings.itemTag;
    }

    private static double sizeUnlessFunction(OptionReader option) {
        return option.is("function") ? Double.NaN : option.size(Double.NaN);
    }
}
