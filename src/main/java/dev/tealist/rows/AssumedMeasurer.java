package dev.tealist.rows;

import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.BasePart;

/** The measurer for a DOM that has no layout, such as jsdom in a unit test. Each row has its estimated size. */
public final class AssumedMeasurer<T> extends RowMeasurer<T> {

    public AssumedMeasurer(BasePart<T> view, SizeEstimates<T> estimates, ReadingLine<T> readingLine) {
        super(view, estimates, readingLine);
    }

    @Override
    public boolean measuresRows() {
        return false;
    }

    @Override
    boolean canMeasure() {
        return true;
    }

    @Override
    public double measureHeader(Row<T> row) {
        return 0;
    }

    @Override
    public void measureBox(Row<T> row, RowElement<T> element) {
        row.setBox(
                0, hasFixedSize(row) ? element.fixedSize() : navigator.lines().extentOf(row.index), 0);
    }
}
