package dev.tealist.data;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A change in which a function tells where each item of the stretch has gone. It is asked about few of them. */
public final class Mapped extends Change {
    private final IntUnaryOperator newIndexOf;
    private final IntPredicate displaced;

    /** The viewport does not follow an item that is {@code displaced}. Both functions take an old index. */
    public Mapped(int start, int removed, int added, IntUnaryOperator newIndexOf, IntPredicate displaced) {
        super(start, removed, added);
        this.newIndexOf = newIndexOf;
        this.displaced = displaced;
    }

    @Override
    public boolean canAnchor(int index) {
        return super.canAnchor(index) && !displaced.test(index);
    }

    @Override
    public boolean reorders() {
        return findsReordering(start, start + removed);
    }

    @Override
    int newIndexWithin(int index) {
        return newIndexOf.applyAsInt(index);
    }
}
