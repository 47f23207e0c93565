package dev.tealist.view;

import dev.tealist.data.Change;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Plugin;

/** Two features as one. A view's features are a chain of these. */
public final class PluginList<T> extends Plugin<T> {
    public final Plugin<T> first;
    public final Plugin<T> second;

    public PluginList(Plugin<T> first, Plugin<T> second) {
        super(first.view);
        this.first = first;
        this.second = second;
    }

    public PluginList<T> and(Plugin<T> next) {
        return new PluginList<>(this, next);
    }

    @Override
    public void beforeReplace() {
        first.beforeReplace();
        second.beforeReplace();
    }

    @Override
    public void beforeRearranging() {
        first.beforeRearranging();
        second.beforeRearranging();
    }

    @Override
    public void beforeChange(Change change) {
        first.beforeChange(change);
        second.beforeChange(change);
    }

    @Override
    public void readerScrolled(boolean forward) {
        first.readerScrolled(forward);
        second.readerScrolled(forward);
    }

    @Override
    public boolean steer() {
        return first.steer() || second.steer();
    }

    @Override
    public boolean expectsRows() {
        return first.expectsRows() || second.expectsRows();
    }

    @Override
    public void keepRows() {
        first.keepRows();
        second.keepRows();
    }

    @Override
    public boolean adopt(Row<T> row, RowElement<T> cell) {
        return first.adopt(row, cell) || second.adopt(row, cell);
    }

    @Override
    public void decorate() {
        first.decorate();
        second.decorate();
    }

    @Override
    public double coverAt(int index) {
        return first.coverAt(index) + second.coverAt(index);
    }

    @Override
    public void place(double position) {
        first.place(position);
        second.place(position);
    }

    @Override
    public void afterPass() {
        first.afterPass();
        if (!view.destroyed) {
            second.afterPass();
        }
    }

    @Override
    public void destroy() {
        first.destroy();
        second.destroy();
    }
}
