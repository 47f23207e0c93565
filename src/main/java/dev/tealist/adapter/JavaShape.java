package dev.tealist.adapter;

import dev.tealist.data.JavaItems;
import dev.tealist.data.KeyTable;
import dev.tealist.tree.Shape;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Java's nodes, as a tree reads them. */
public final class JavaShape<T> implements Shape<T> {
    private final Function<? super T, ?> key;
    private Function<? super T, List<? extends T>> children = node -> List.of();
    private Predicate<? super T> lazy = node -> false;
    private Predicate<? super T> disabled = node -> false;

    public JavaShape(Function<? super T, ?> key) {
        this.key = key;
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
        return Guard.get(() -> disabled.test(item), false);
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
