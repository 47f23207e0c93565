package dev.tealist.widget.table;

import dev.tealist.browser.ToNative;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Sort;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The options that any table has, also one whose columns a server has written. */
public class SortSettings<T> extends ViewSettings<T> {
    public Sort[] sort = {};
    public @Nullable Consumer<Sort[]> onSort;
    public @Nullable ObjDoubleConsumer<String> onColumnResize;

    /** A table's cells are filled by its columns, so it has no renderer of its own. */
    public SortSettings(ToNative toNative) {
        super((element, item, index) -> {}, toNative);
        tag = "tbody";
        itemTag = "tr";
    }

    @Override
    protected ViewSettings<T> blank() {
        return new SortSettings<>(toNative);
    }
}
