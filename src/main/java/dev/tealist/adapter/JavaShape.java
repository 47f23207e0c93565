package dev.tealist.adapter;

import dev.tealist.browser.Copyable;
import dev.tealist.data.JavaItems;
import dev.tealist.data.KeyTable;
import dev.tealist.tree.Shape;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Java's nodes, as a tree reads them. */
public final class JavaShape<T> extends Copyable implements Shape<T> {
    private final Function<? super T, ?> key;
    private Function<? super T, List<? extends T>> children = node -> List.of();
    private Predicate<? super T> lazy = node -> false;
    private Predicate<? super T> disabled = node -> false;

    private Predicate<? super T> checkable = node -> true;

    public JavaShape(Function<? super T, ?> key) {
        this.key = key;
    }

    /** A tree that has a shape goes on using it, so options change a copy. */
    @SuppressWarnings("unchecked")
    public JavaShape<T> copy() {
        return (JavaShape<T>) copyInto(new JavaShape<T>(key));
    }

    @Override
    public boolean linksLike(Shape<T> other) {
        return other instanceof JavaShape<T> shape
                && key.equals(shape.key)
                && children.equals(shape.children)
                && lazy.equals(shape.lazy);
    }

    @Override
    public boolean isCheckable(T item) {
        return Guard.get(() -> checkable.test(item), false);
    }

    public void setCheckable(Predicate<? super T> checkable) {
        this.checkable = checkable;
    }

    @Override
    public Object keyOf(T item) {
        return Guard.<Object>get(() -> key.apply(item), item);
    }

    @Override
    public boolean listChildren(T item, Consumer<T> each) {
        boolean isLazy = Guard.get(() -> lazy.test(item), false);
        if (!isLazy) {
            Guard.<List<? extends T>>get(() -> children.apply(item), List.of()).forEach(each);
        }
        return !isLazy;
    }

    @Override
    public boolean isDisabled(T item) {
        return Guard.get(() -> disabled.test(item), true);
    }

    @Override
    public KeyTable newKeyTable() {
        return new JavaItems<T>(List.of()).newKeyTable();
    }

    public void setChildren(Function<? super T, List<? extends T>> children) {
        this.children = children;
    }

    public void setLazy(Predicate<? super T> lazy) {
        this.lazy = lazy;
    }

    public void setDisabled(Predicate<? super T> disabled) {
        this.disabled = disabled;
    }
}
