package dev.tealist.widget.table;

import dev.tealist.data.Change;
import dev.tealist.data.Grouping;
import dev.tealist.data.Ints;
import dev.tealist.data.Runs;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.spi.Data;
import dev.tealist.spi.Rank;
import org.jspecify.annotations.Nullable;

/** The numbers that assistive technology knows a table's rows by. The head comes first, and group headers count too. */
final class RowNumbers<T> {
    /** Where groups start can be told only by asking about each item. With more, a header shares its first row's number. */
    private static final int MAX_ITEMS_ASKED = 20_000;

    private final Data<T> data;
    private final TableColumns<T> columns;
    private Runs starts = new Runs();

    /** The same, to be counted. */
    private final Ints listed = new Ints();

    /** The rows that have changed since, or null for all. */
    private @Nullable Runs unsure;

    private @Nullable Object groupSettings;
    private @Nullable Grouping<T> grouping;

    RowNumbers(Data<T> data, TableColumns<T> columns) {
        this.data = data;
        this.columns = columns;
    }

    /** Moves the known starts along with their rows. Where rows are new, {@link #update} will ask. */
    void follow(Change change) {
        unsure = change.replacesAll() || change.refreshesAll() ? null : unsure;
        Runs rows = unsure;
        if (rows == null) {
            return;
        }
        for (Change splice : change.splices()) {
            starts = starts.after(splice);
            // Whether a row starts a group depends on the row before it too.
            rows = rows.after(splice)
                    .with(Runs.of(splice.start, splice.start + splice.added + change.refreshed + 1), true);
        }
        unsure = rows;
    }

    /** Call it when the data or the settings have changed. */
    void update() {
        Object identity = data.settings().find(Rank.GROUP_HEADERS);
        Grouping<T> groups = GroupSettings.shownIn(data.settings());
        Runs asked = unsure == null || identity != groupSettings ? Runs.of(0, data.count()) : unsure;
        grouping = groups;
        groupSettings = identity;
        listed.resize(0);
        if (groups == null
                || groups.countBefore(0) >= 0
                || !data.items().isEditable()
                || data.count() > MAX_ITEMS_ASKED) {
            starts = new Runs();
            unsure = null;
            return;
        }
        Runs found = new Runs();
        asked.forEach(index -> found.append(
                index, index < data.count() && groups.startsGroup(data.items(), index) ? index + 1 : index));
        starts = starts.with(asked, false).with(found, true);
        starts.forEach(listed::add);
        unsure = new Runs();
    }

    double ofRow(int index) {
        return index + 1.0 + headRows() + headersBefore(index + 1);
    }

    /** For the header that stands before this row. */
    double ofHeader(int index) {
        return ofRow(index) - Math.min(1, headersBefore(index + 1));
    }

    /** The last row's. */
    double last() {
        return (double) data.count() + headRows() + headersBefore(data.count());
    }

    private int headRows() {
        return columns.areGrouped() ? 2 : 1;
    }

    private int headersBefore(int index) {
        int known = grouping == null ? 0 : grouping.countBefore(index);
        return known >= 0 ? known : Ints.firstWhere(listed.size(), place -> listed.get(place) >= index);
    }
}
