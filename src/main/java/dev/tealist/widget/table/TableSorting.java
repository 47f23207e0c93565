package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.engine.Destination;
import dev.tealist.input.SortOrder;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Sort;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a table is sorted by, and who does the sorting. */
final class TableSorting<T> extends Part<T> {

    private final SortingEditor<T> sorter;

    private Sort[] sort = {};

    /** The settings as they last were. The user's clicks stand until {@code sort} is given again. */
    private @Nullable TableSettings<T> previous;

    private boolean byCaller;

    TableSorting(ViewParts<T> view) {
        super(view);

        sorter = new SortingEditor<>(view);
    }

    void settingsChanged() {
        TableSettings<T> settings = settings();
        if (previous == null) {

            sort = settings.sort;
            arrange();
        } else if (previous.sort != settings.sort
                || byCaller != (settings.onSort != null)
                || ordersAnew(previous, settings)) {
            change(previous.sort == settings.sort ? sort : settings.sort, false);
        }
        previous = settings;
    }

    /** Whether the same sort now means another order. */
    private boolean ordersAnew(TableSettings<T> old, TableSettings<T> settings) {
        boolean changed = sort.length > 0
                && (GroupSettings.groupingOf(old) != GroupSettings.groupingOf(settings)
                        || !Js.sameText(old.locale, settings.locale));
        for (Sort by : sort) {
            ColumnSettings<T> was = old.columnOf(by.field());
            ColumnSettings<T> column = settings.columnOf(by.field());
            changed |= column != null && (was == null || !column.sortsLike(was));
        }
        return changed && !byCaller;
    }

    void cycle(String field, boolean adding) {
        change(SortOrder.cycle(sort, field, adding), true);
    }

    /** Whether a saved sort may name this field. */
    boolean knows(String field) {
        return SortOrder.rankOf(sort, field) >= 0 || settings().columnOf(field) != null;
    }

    /** True if it is another sort, and the caller is about to be told. That waits, as a new table's caller has no handle yet. */
    boolean restore(Sort[] saved) {
        if (SortOrder.areSame(saved, sort)) {
            return false;
        }
        change(saved, false);
        Js.queueMicrotask(Js.function(unused -> {
            if (sort == saved && !passes.isDestroyed()) {
                tellCaller();
            }
        }));
        return byCaller;
    }

    SortingEditor<T> editor() {
        return sorter;
    }

    Sort[] sort() {
        return sort;
    }

    /** Whether the rows are in the order of the sort, as far as the table can tell. Only then may it show arrows. */
    boolean isInEffect() {
        return byCaller || (data.items().isEditable() && !sorter.isRefused());
    }

    private void change(Sort[] next, boolean byUser) {
        boolean same = SortOrder.areSame(next, sort);
        sort = next;
        arrange();
        passes.request();
        if (!same) {
            scrolling.scrollTo(Destination.start());
        }
        // It comes last, so that it may scroll somewhere else.
        if (byUser) {
            tellCaller();
        }
    }

    private void tellCaller() {
        Consumer<Sort[]> listener = settings().onSort;
        if (listener != null) {
            listener.accept(sort);
        }
    }

    private void arrange() {
        byCaller = settings().onSort != null;
        if (!byCaller && sort.length > 0 && !data.items().isEditable()) {
            Faults.warn("a table sorts only items: with count or source, give onSort");
        }
        sorter.sortBy(byCaller ? new Sort[0] : sort, settings());
    }

    private TableSettings<T> settings() {
        return (TableSettings<T>) data.settings();
    }
}
