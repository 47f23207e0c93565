package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaShape;
import dev.tealist.adapter.JavaValues;
import dev.tealist.browser.Checks;
import dev.tealist.data.Sequence;
import dev.tealist.tree.Node;
import dev.tealist.types.Callbacks.ExpandListener;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.Callbacks.NodeLoadListener;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.widget.tree.TreeSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The options of a {@link VirtualTree}. */
public final class TreeOptions<T> {
    final List<T> roots;
    final TreeSettings<T> settings;
    private final JavaShape<T> shape;

    private TreeOptions(List<? extends T> roots, JavaShape<T> shape, Function<? super T, String> text) {
        this.roots = new ArrayList<>(roots);
        this.shape = shape;
        settings = new TreeSettings<>(shape, node -> Guard.get(() -> text.apply(node), ""), JavaValues::toNative);
    }

    /** Keys are compared with {@code equals}, and must be unique in the whole tree. The text is for type-ahead too. */
    public static <T> TreeOptions<T> of(
            List<? extends T> roots, Function<? super T, ?> key, Function<? super T, String> text) {
        return new TreeOptions<>(roots, new JavaShape<>(key), text);
    }

    /** Empty for a leaf. */
    public TreeOptions<T> children(Function<? super T, List<? extends T>> children) {
        shape.setChildren(children);
        return this;
    }

    /** The nodes that pass have their children loaded when they are first expanded. */
    public TreeOptions<T> lazy(Predicate<? super T> isLazy, BiConsumer<T, Reply<T>> loader) {
        shape.setLazy(isLazy);
        settings.setLoadChildren(
                Reply.adapt((request, reply) -> loader.accept(Objects.requireNonNull(request.item()), reply)));
        return this;
    }

    /** A disabled node can be expanded, but the reader cannot select, check or move it. */
    public TreeOptions<T> disabled(Predicate<? super T> isDisabled) {
        shape.setDisabled(isDisabled);
        return this;
    }

    /** Fills the part of a row after its toggle and checkbox. The number is the depth, which is 0 for a root. */
    public TreeOptions<T> render(Renderer<T> render) {
        settings.setRender((element, node, depth) -> Guard.run(() -> render.render(element, node, depth)));
        return this;
    }

    public TreeOptions<T> expanded(List<?> keys) {
        settings.setExpanded(sequenceOf(keys));
        return this;
    }

    /** Lazy nodes stay closed. */
    public TreeOptions<T> expandAll() {
        settings.setExpandsAll(true);
        return this;
    }

    public TreeOptions<T> selectSingle() {
        settings.allowSelection(false);
        return this;
    }

    public TreeOptions<T> selectMultiple() {
        settings.allowSelection(true);
        return this;
    }

    public TreeOptions<T> checkboxes() {
        settings.setCheckboxes(true);
        return this;
    }

    /** A known height: rows are set to it and not measured. */
    public TreeOptions<T> rowHeight(double height) {
        settings.setItemSize(Checks.extent("rowHeight", height), null);
        return this;
    }

    /** How many rows are printed of a tree that the page scrolls. By default 5,000. With 0, those in sight are. */
    public TreeOptions<T> printLimit(int count) {
        settings.setPrintLimit(Checks.count("printLimit", count));
        return this;
    }

    /** The accessible name. */
    public TreeOptions<T> label(String label) {
        settings.setLabel(label);
        return this;
    }

    /** Shown while there are no rows. */
    public TreeOptions<T> emptyText(String text) {
        settings.setEmpty(null, text);
        return this;
    }

    /** What scrolls, if not the host: one of its ancestors. */
    public TreeOptions<T> scroller(HTMLElement ancestor) {
        settings.setScroller(ancestor);
        return this;
    }

    /** Has the page scroll the tree. */
    public TreeOptions<T> scrollWithWindow() {
        settings.setScroller(Window.current());
        return this;
    }

    public TreeOptions<T> onExpand(ExpandListener listener) {
        settings.setOnExpand((key, expanded) -> Guard.run(() -> listener.onExpand(key, expanded)));
        return this;
    }

    public TreeOptions<T> onSelect(Consumer<List<Object>> listener) {
        settings.setOnSelect(nodes -> Guard.run(() -> listener.accept(keysOf(nodes))));
        return this;
    }

    public TreeOptions<T> onCheck(Consumer<List<Object>> listener) {
        settings.setOnCheck(nodes -> Guard.run(() -> listener.accept(keysOf(nodes))));
        return this;
    }

    /** For Enter and a double click, which otherwise expand and collapse. */
    public TreeOptions<T> onActivate(Consumer<T> listener) {
        settings.setOnActivate(node -> Guard.run(() -> listener.accept(node)));
        return this;
    }

    /** Turns dragging on. */
    public TreeOptions<T> onMove(MoveListener listener) {
        settings.setOnMove((key, parent, index) -> Guard.get(() -> listener.onMove(key, parent, index), false));
        return this;
    }

    public TreeOptions<T> onLoadStatus(NodeLoadListener listener) {
        settings.setOnNodeLoadStatus(
                (key, status, error) -> Guard.run(() -> listener.onLoadStatus(key, status, error)));
        return this;
    }

    static Sequence<Object> sequenceOf(List<?> keys) {
        Sequence<Object> sequence = new Sequence<>();
        keys.forEach(sequence::add);
        return sequence;
    }

    static <T> List<Object> keysOf(Sequence<Node<T>> nodes) {
        List<Object> keys = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            keys.add(nodes.get(i).key);
        }
        return keys;
    }
}
