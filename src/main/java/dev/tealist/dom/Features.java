package dev.tealist.dom;

import dev.tealist.data.Change;

/** Two features as one. A view's features are a chain of these. */
public final class Features<T> extends Feature<T> {
    final Feature<T> first;
    final Feature<T> second;

    public Features(Feature<T> first, Feature<T> second) {
        super(first.view);
        this.first = first;
        this.second = second;
    }

    public Features<T> and(Feature<T> next) {
        return new Features<>(this, next);
    }

    @Override
    void beforeReplace() {
        first.beforeReplace();
        second.beforeReplace();
    }

    @Override
    void beforeRearranging() {
        first.beforeRearranging();
        second.beforeRearranging();
    }

    @Override
    void beforeChange(Change change) {
        first.beforeChange(change);
        second.beforeChange(change);
    }

    @Override
    void readerScrolled(boolean forward) {
        first.readerScrolled(forward);
        second.readerScrolled(forward);
    }

    @Override
    boolean steer() {
        return first.steer() || second.steer();
    }

    @Override
    boolean expectsRows() {
        return first.expectsRows() || second.expectsRows();
    }

    @Override
    void keepRows() {
        first.keepRows();
        second.keepRows();
    }

    @Override
    boolean adopt(Row<T> row, Cell<T> cell) {
        return first.adopt(row, cell) || second.adopt(row, cell);
    }

    @Override
    void decorate() {
        first.decorate();
        second.decorate();
    }

    @Override
    double coverAt(int index) {
        return first.coverAt(index) + second.coverAt(index);
    }

    @Override
    void place(double position) {
        first.place(position);
        second.place(position);
    }

    @Override
    void afterPass() {
        first.afterPass();
        if (!view.destroyed) {
            second.afterPass();
        }
    }

    @Override
    void destroy() {
        first.destroy();
        second.destroy();
    }
}
