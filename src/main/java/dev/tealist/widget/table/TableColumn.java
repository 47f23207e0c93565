package dev.tealist.widget.table;

/** A column of one table. It outlives changes to {@code columns} for as long as one of them has its field. */
final class TableColumn<T> {
    ColumnSettings<T> settings;
    /** Its place among the columns as they are shown, or -1 once it has gone. */
    int displayIndex = -1;

    /** NaN unless the user has resized it. */
    double chosenWidth = Double.NaN;

    boolean beingResized;

    TableColumn(ColumnSettings<T> settings) {
        this.settings = settings;
    }

    /** A width that the user has chosen stays, unless the column is given another. */
    void setSettings(ColumnSettings<T> next) {
        boolean same = next.width == settings.width || (Double.isNaN(next.width) && Double.isNaN(settings.width));
        chosenWidth = same || beingResized ? chosenWidth : Double.NaN;
        settings = next;
    }

    /** NaN for a share of the free width. */
    double width() {
        return Double.isNaN(chosenWidth) ? settings.width : chosenWidth;
    }
}
