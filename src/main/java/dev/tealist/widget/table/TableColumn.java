package dev.tealist.widget.table;

/** A column of one table. It outlives changes to {@code columns} for as long as one of them has its field. */
final class TableColumn<T> {
    private ColumnSettings<T> settings;
    private int displayIndex = -1;

    /** The width that the user has dragged it to, or NaN. */
    private double chosenWidth = Double.NaN;

    private boolean beingResized;

    TableColumn(ColumnSettings<T> settings) {
        this.settings = settings;
    }

    ColumnSettings<T> settings() {
        return settings;
    }

    /** A width that the user has chosen stays, unless the column is given another. */
    void setSettings(ColumnSettings<T> next) {
        boolean same = next.width == settings.width || (Double.isNaN(next.width) && Double.isNaN(settings.width));
        chosenWidth = same || beingResized ? chosenWidth : Double.NaN;
        settings = next;
    }

    /** Its place among the columns as they are shown, or -1 once it has gone. */
    int displayIndex() {
        return displayIndex;
    }

    void setDisplayIndex(int displayIndex) {
        this.displayIndex = displayIndex;
    }

    /** NaN for a share of the free width. */
    double width() {
        return Double.isNaN(chosenWidth) ? settings.width : chosenWidth;
    }

    /** NaN unless the user has resized it. */
    double chosenWidth() {
        return chosenWidth;
    }

    void chooseWidth(double width) {
        chosenWidth = width;
    }

    void setBeingResized(boolean now) {
        beingResized = now;
    }
}
