package dev.tealist.rows;

import dev.tealist.engine.Navigator;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;

/** The measurer for a DOM that has no layout, such as jsdom in a unit test. Each row has its estimated size. */
public final class AssumedMeasurer<T> extends RowMeasurer<T> {
    private final Navigator navigator;

    public AssumedMeasurer(
            Navigator navigator,
            Data<T> data,
            ViewElements elements,
            SizeEstimates<T> estimates,
            ReadingLine<T> readingLine) {
        super(navigator, data, elements, estimates, readingLine);
        this.navigator = navigator;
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
                0, hasFixedSize(row) ? element.fixedSize() : navigator.lines().extentOf(row.index()), 0);
    }
}
