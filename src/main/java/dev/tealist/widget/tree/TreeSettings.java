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
    final Shape<T> shape;
    final Function<T, String> text;
    Request.@Nullable Loader<T> loadChildren;
    Sequence<Object> expanded = new Sequence<>();
    boolean expandsAll;
    boolean selects;
    boolean multiple;
    boolean checkboxes;

    @Nullable
    ExpandListener onExpand;

    @Nullable
    Consumer<Sequence<Node<T>>> onSelect;

    @Nullable
    Consumer<Sequence<Node<T>>> onCheck;

    @Nullable
    Consumer<T> onActivate;

    @Nullable
    MoveListener onMove;

    @Nullable
    NodeLoadListener onNodeLoadStatus;

    public TreeSettings(Shape<T> shape, Function<T, String> text, ToNative toNative) {
        super((element, item, depth) -> element.setTextContent(text.apply(item)), toNative);
        this.shape = shape;
        this.text = text;
        // Rows that hold nothing but text can be reused.
        setCreate((element, kind) -> {});
    }

    public void setRender(Renderer<T> renderer) {
        setRender(renderer, false);
        setCreate(null);
    }

    public void allowSelection(boolean ofMany) {
        selects = true;
        multiple = ofMany;
    }

    @Override
    protected ViewSettings<T> blank() {
        return new TreeSettings<>(shape, text, toNative);
    }

    public void setLoadChildren(Request.Loader<T> loadChildren) {
        this.loadChildren = loadChildren;
    }

    public void setExpanded(Sequence<Object> expanded) {
        this.expanded = expanded;
    }

    public void setExpandsAll(boolean expandsAll) {
        this.expandsAll = expandsAll;
    }

    public void setCheckboxes(boolean checkboxes) {
        this.checkboxes = checkboxes;
    }

    public void setOnExpand(ExpandListener onExpand) {
        this.onExpand = onExpand;
    }

    public void setOnSelect(Consumer<Sequence<Node<T>>> onSelect) {
        this.onSelect = onSelect;
    }

    public void setOnCheck(Consumer<Sequence<Node<T>>> onCheck) {
        this.onCheck = onCheck;
    }

    public void setOnActivate(Consumer<T> onActivate) {
        this.onActivate = onActivate;
    }

    public void setOnMove(MoveListener onMove) {
        this.onMove = onMove;
    }

    public void setOnNodeLoadStatus(NodeLoadListener onNodeLoadStatus) {
        this.onNodeLoadStatus = onNodeLoadStatus;
    }
}
