package dev.tealist.widget.tree;

import dev.tealist.browser.ToNative;
import dev.tealist.data.Request;
import dev.tealist.data.Sequence;
import dev.tealist.spi.ViewSettings;
import dev.tealist.tree.Shape;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.ExpandListener;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.Callbacks.NodeLoadListener;
import dev.tealist.types.Callbacks.Renderer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A tree's options. {@code render} gets a node's depth in place of an index, and {@code items} are the roots. */
public final class TreeSettings<T> extends ViewSettings<T> {
    Shape<T> shape;
    Function<T, String> text;

    // These are given a row's content, which is the part after its toggle and checkbox.
    @Nullable
    Renderer<T> renderNode;

    @Nullable
    ElementAction<Object> createContent;

    @Nullable
    ElementAction<? super T> releaseNode;

    /** The saved state that a new tree opens with. */
    @Nullable
    JSObject saved;

    Sequence<Object> checked = new Sequence<>();

    @Nullable
    MoveListener canDrop;

    /** A row's own structure is built by the layout, so all that this does is to turn recycling on. */
    private final ElementAction<Object> recycle = (element, kind) -> {};

    Request.@Nullable Loader<T> loadChildren;
    Sequence<Object> expanded = new Sequence<>();
    boolean expandsAll;
    boolean selects;
    boolean multiple;
    boolean checkboxes;

    @Nullable
    ExpandListener onExpand;

    @Nullable
    Consumer<Sequence<Object>> onSelect;

    @Nullable
    Consumer<Sequence<Object>> onCheck;

    @Nullable
    Consumer<T> onActivate;

    @Nullable
    MoveListener onMove;

    @Nullable
    NodeLoadListener onNodeLoadStatus;

    /** For Java, which saves an Integer as a number and a Long as text, although they can be the same key. */
    boolean awaitsKeysAsText;

    public TreeSettings(Shape<T> shape, Function<T, String> text, ToNative toNative) {
        super((element, item, depth) -> {}, toNative);
        this.shape = shape;
        this.text = text;
    }

    /** Works out the view's own settings from the tree's. */
    void prepare() {
        // Rows that hold nothing but text can be reused.
        setCreate(renderNode == null || createContent != null ? recycle : null);
        setKey(shape::keyOf);
        ElementAction<? super T> releaser = releaseNode;
        setRelease(releaser == null ? null : (row, item) -> releaser.apply((HTMLElement) row.getLastChild(), item));
    }

    public Shape<T> shape() {
        return shape;
    }

    public void setShape(Shape<T> next) {
        shape = next;
    }

    public void setRenderNode(Renderer<T> renderer) {
        renderNode = renderer;
    }

    public void setCreateContent(ElementAction<Object> builder) {
        createContent = builder;
    }

    public void setReleaseNode(ElementAction<? super T> releaser) {
        releaseNode = releaser;
    }

    public void setChecked(Sequence<Object> keys) {
        checked = keys;
    }

    public void setCanDrop(MoveListener test) {
        canDrop = test;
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

    public void setOnSelect(Consumer<Sequence<Object>> onSelect) {
        this.onSelect = onSelect;
    }

    public void setOnCheck(Consumer<Sequence<Object>> onCheck) {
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

    public @Nullable NodeLoadListener onNodeLoadStatus() {
        return onNodeLoadStatus;
    }

    public void awaitKeysAsText() {
        awaitsKeysAsText = true;
    }
}
