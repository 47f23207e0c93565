package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.engine.Destination;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.Sort;
import dev.tealist.view.View;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a table is sorted by, and who does the sorting. */
public final class TableSorting<T> {
    private final TableLayout<T> table;
    private final View<T> view;
    public final SortingEditor<T> editor;

    public Sort[] sort = {};

    /** The option as it was last given. The reader's clicks stand until it is given again. */
    private Sort @Nullable [] given;

    private boolean byCaller;

    public TableSorting(TableLayout<T> table) {
        this.table = table;
        view = table.view;
        editor = new SortingEditor<>(view);
        view.editor = editor;
    }

    public void takeSettings() {
        TableSettings<T> settings = table.settings();
        if (given == null) {
            // Nothing has been shown, so there is nothing to follow the items.
            sort = settings.sort;
            arrange();
        } else if (given != settings.sort || byCaller != (settings.onSort != null)) {
            change(given == settings.sort ? sort : settings.sort, false);
        }
        given = settings.sort;
    }

    /** The field's place among those sorted by, or -1. */
    public int rankOf(String field) {
        int rank = sort.length - 1;
        while (rank >= 0 && !Js.sameText(sort[rank].field(), field)) {
            rank--;
        }
        return rank;
    }

    /** Ascending, descending, then unsorted. With {@code adding}, the other fields stay. */
    public void cycle(String field, boolean adding) {
        int rank = rankOf(field);
        boolean stays = rank < 0 || !sort[rank].descending();
        int others = adding ? sort.length - (rank < 0 ? 0 : 1) : 0;
        Sort[] next = new Sort[others + (stays ? 1 : 0)];
        int length = 0;
        for (int i = 0; i < sort.length; i++) {
            if (i == rank ? stays : adding) {
                next[length++] = i == rank ? Sort.descending(field) : sort[i];
            }
        }
        if (rank < 0) {
            next[length] = Sort.ascending(field);
        }
        change(next, true);
    }

    private void change(Sort[] next, boolean byReader) {
        boolean same = next.length == sort.length;
        for (int i = 0; same && i < next.length; i++) {
            same = rankOf(next[i].field()) == i && next[i].descending() == sort[i].descending();
        }
        sort = next;
        view.catchUp();
        Change change = arrange();
        if (change != null) {
            editor.apply(change);
        }
        view.invalidate();
        Consumer<Sort[]> listener = table.settings().onSort;
        if (byReader && listener != null) {
            listener.accept(next);
        }
        if (!same) {
            view.travel.start(Destination.start(), new ScrollRequest());
        }
    }

    private @Nullable Change arrange() {
        byCaller = table.settings().onSort != null;
        if (!byCaller && sort.length > 0 && !(view.items instanceof ItemArray)) {
            Faults.warn("a table sorts only items: with count or source, give onSort");
        }
        return editor.sortBy(byCaller ? new Sort[0] : sort, table.settings());
    }
}
