package dev.tealist.widget.tree;

import dev.tealist.browser.ToNative;
import dev.tealist.data.Request;
import dev.tealist.data.Sequence;
import dev.tealist.spi.ViewSettings;
import dev.tealist.tree.Node;
import dev.tealist.tree.Shape;
import dev.tealist.types.Callbacks.ExpandListener;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.Callbacks.NodeLoadListener;
import dev.tealist.types.Callbacks.Renderer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A tree's options. {@code render} gets a node's depth in place of an index, and {@code items} are the roots. */
public final class TreeSettings<T> extends ViewSettings<T> {
    public final Shape<T> shape;
    public final Function<T, String> text;
    public Request.@Nullable Loader<T> loadChildren;
    public Sequence<Object> expanded = new Sequence<>();
    public boolean expandsAll;
    public boolean selects;
    public boolean multiple;
    public boolean checkboxes;
    public @Nullable ExpandListener onExpand;
    public @Nullable Consumer<Sequence<Node<T>>> onSelect;
    public @Nullable Consumer<Sequence<Node<T>>> onCheck;
    public @Nullable Consumer<T> onActivate;
    public @Nullable MoveListener onMove;
    public @Nullable NodeLoadListener onNodeLoadStatus;

    public TreeSettings(Shape<T> shape, Function<T, String> text, ToNative toNative) {
        super((element, item, depth) -> element.setTextContent(text.apply(item)), toNative);
        this.shape = shape;
        this.text = text;
        // Rows that hold nothing but text can be reused.
        create = (element, kind) -> {};
    }

    public void setRender(Renderer<T> renderer) {
        render = renderer;
        create = null;
    }

    @Override
    public ViewSettings<T> blank() {
        return new TreeSettings<>(shape, text, toNative);
    }
}
