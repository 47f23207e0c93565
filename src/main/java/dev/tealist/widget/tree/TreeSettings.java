package dev.tealist.widget.tree;

import dev.tealist.browser.Dom;
import dev.tealist.browser.ToNative;
import dev.tealist.data.Request;
import dev.tealist.data.Sequence;
import dev.tealist.spi.ViewSettings;
import dev.tealist.tree.Shape;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.ExpandListener;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.Callbacks.NodeAnnouncer;
import dev.tealist.types.Callbacks.NodeLoadListener;
import dev.tealist.types.Callbacks.Renderer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A tree's options. {@code render} gets a node's depth in place of an index, and {@code items} are the roots. */
public final class TreeSettings<T> extends ViewSettings<T> {
    public Shape<T> shape;
    Function<T, String> text;

    // These are given a row's content, which is the part after its toggle and checkbox.
    public @Nullable Renderer<T> renderNode;

    public @Nullable ElementAction<Object> createContent;

    public @Nullable ElementAction<? super T> releaseNode;

    /** The saved state that a new tree opens with. */
    @Nullable
    JSObject saved;

    public Sequence<Object> checked = new Sequence<>();

    public @Nullable MoveListener canDrop;

    /** A row's own structure is built by the layout, so all that this does is to turn recycling on. */
    private final ElementAction<Object> recycle = (element, kind) -> {};

    public Request.@Nullable Loader<T> loadChildren;
    public Sequence<Object> expanded = new Sequence<>();
    public boolean expandsAll;
    public boolean selects;
    public boolean multiple;
    public boolean checkboxes;

    public @Nullable ExpandListener onExpand;

    public @Nullable Consumer<Sequence<Object>> onSelect;

    public @Nullable Consumer<Sequence<Object>> onCheck;

    public @Nullable Consumer<T> onActivate;

    public @Nullable MoveListener onMove;
    public @Nullable NodeAnnouncer announce;

    public @Nullable NodeLoadListener onNodeLoadStatus;

    /** For Java, which saves an Integer as a number and a Long as text, although they can be the same key. */
    public boolean awaitsKeysAsText;

    public TreeSettings(Shape<T> shape, Function<T, String> text, ToNative toNative) {
        super((element, item, depth) -> {}, toNative);
        this.shape = shape;
        this.text = text;
    }

    /** Works out the view's own settings from the tree's. */
    void prepare() {
        // Rows that hold nothing but text can be reused.
        create = renderNode == null || createContent != null ? recycle : null;
        key = shape::keyOf;
        ElementAction<? super T> releaser = releaseNode;
        release = releaser == null ? null : (row, item) -> releaser.apply(Dom.asElement(row.getLastChild()), item);
    }

    @Override
    protected ViewSettings<T> blank() {
        return new TreeSettings<>(shape, text, toNative);
    }
}
