package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaShape;
import dev.tealist.adapter.JavaValues;
import dev.tealist.adapter.LoadListeners;
import dev.tealist.browser.Checks;
import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.ExpandListener;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.Callbacks.NodeAnnouncer;
import dev.tealist.types.Callbacks.NodeLoadListener;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.widget.tree.TreeSettings;
import dev.tealist.widget.tree.TreeState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.teavm.jso.dom.html.HTMLElement;

/** The options of a {@link VirtualTree}. */
public final class TreeOptions<T> extends CommonOptions<T, TreeOptions<T>> {
    /** Returns a node's children. It runs in a thread of its own, so it may call {@code @Async} methods. */
    @FunctionalInterface
    public interface BlockingChildLoader<T> {
        /** An exception fails the load. */
        List<? extends T> load(T node) throws Exception;
    }

    final List<T> roots;
    final TreeSettings<T> tree;

    TreeOptions(Collection<? extends T> roots, TreeSettings<T> settings) {
        super(settings);
        this.roots = new ArrayList<>(roots);
        tree = settings;
        tree.awaitsKeysAsText = true;
    }

    /** Keys are compared with {@code equals}, and must be unique in the whole tree. The text is for type-ahead too. */
    public static <T> TreeOptions<T> of(
            Collection<? extends T> roots, Function<? super T, ?> key, Function<? super T, String> text) {
        return new TreeOptions<>(
                roots,
                new TreeSettings<T>(
                        new JavaShape<>(key), node -> Guard.get(() -> text.apply(node), ""), JavaValues::toNative));
    }

    /** Empty for a leaf. */
    public TreeOptions<T> children(Function<? super T, List<? extends T>> children) {
        editShape().setChildren(children);
        return this;
    }

    /** The nodes that pass have their children loaded when they are first expanded. */
    public TreeOptions<T> lazy(Predicate<? super T> isLazy, BiConsumer<T, Reply<T>> loader) {
        editShape().setLazy(isLazy);
        tree.loadChildren =
                Reply.adapt((request, reply) -> loader.accept(Objects.requireNonNull(request.item()), reply));
        return this;
    }

    /** Like {@link #lazy}, with a loader that returns the children, and may block meanwhile. */
    public TreeOptions<T> lazyBlocking(Predicate<? super T> isLazy, BlockingChildLoader<T> loader) {
        return lazy(isLazy, (node, reply) -> reply.answerInThread(() -> loader.load(node), reply::resolve));
    }

    /** A disabled node can be expanded, but the user cannot select, check or move it. */
    public TreeOptions<T> disabled(Predicate<? super T> isDisabled) {
        editShape().setDisabled(isDisabled);
        return this;
    }

    /** Fills the part of a row after its toggle and checkbox. The number is the depth, which is 0 for a root. */
    public TreeOptions<T> render(Renderer<? super T> render) {
        tree.renderNode = (element, node, depth) -> Guard.run(() -> render.render(element, node, depth));
        return this;
    }

    /** Gives each row the classes that this returns, with spaces between them. */
    public TreeOptions<T> rowClass(Function<? super T, String> rowClass) {
        tree.rowClass = (node, index) -> Guard.get(() -> rowClass.apply(node), "");
        return this;
    }

    /** Builds the inner structure of that part once, and turns recycling on. */
    public TreeOptions<T> create(Consumer<HTMLElement> create) {
        tree.createContent = (element, row) -> Guard.run(() -> create.accept(element));
        return this;
    }

    /** It is called once when that part stops showing a node. */
    public TreeOptions<T> release(ElementAction<? super T> release) {
        tree.releaseNode = Guard.action(release);
        return this;
    }

    /** The nodes that pass have a checkbox. The others pass checks on, between their parent and their children. */
    public TreeOptions<T> checkable(Predicate<? super T> isCheckable) {
        editShape().setCheckable(isCheckable);
        return this;
    }

    /** These nodes are checked, with all that is under them. A key may be under a lazy node. */
    public TreeOptions<T> checked(Collection<?> keys) {
        tree.checked = sequenceOf(keys);
        return this;
    }

    /** Opens as {@link VirtualTree#saveState} saved it. A state that is damaged warns, and is ignored. */
    public TreeOptions<T> restore(String state) {
        TreeState.openAt(tree, Js.fromJson(state));
        return this;
    }

    /** It is asked while a node is dragged over a place. False shows no mark there, and refuses the drop. */
    public TreeOptions<T> canDrop(MoveListener test) {
        tree.canDrop = (key, parent, index) -> Guard.get(() -> test.onMove(key, parent, index), false);
        return this;
    }

    /** These nodes are open. A key may be under a lazy node. */
    public TreeOptions<T> expanded(Collection<?> keys) {
        tree.expanded = sequenceOf(keys);
        tree.expandsAll = false;
        return this;
    }

    /** Lazy nodes stay closed. */
    public TreeOptions<T> expandAll() {
        tree.expandsAll = true;
        return this;
    }

    /** Lets the user select one node. */
    public TreeOptions<T> selectSingle() {
        tree.selects = true;
        tree.multiple = false;
        return this;
    }

    /** Lets the user select any number of nodes. */
    public TreeOptions<T> selectMultiple() {
        tree.selects = true;
        tree.multiple = true;
        return this;
    }

    /** Gives each node a checkbox. A parent shows whether all, some or none of its children are checked. */
    public TreeOptions<T> checkboxes() {
        tree.checkboxes = true;
        return this;
    }

    /** A known height: rows are set to it and not measured. */
    public TreeOptions<T> rowHeight(double height) {
        tree.setItemSize(Checks.extent("rowHeight", height), null);
        return this;
    }

    /** Called when a node is expanded or collapsed. */
    public TreeOptions<T> onExpand(ExpandListener listener) {
        tree.onExpand = (key, expanded) -> Guard.run(() -> listener.onExpand(key, expanded));
        return this;
    }

    /** Called with the selected keys when they change. */
    public TreeOptions<T> onSelect(Consumer<List<Object>> listener) {
        tree.onSelect = nodes -> Guard.run(() -> listener.accept(keysOf(nodes)));
        return this;
    }

    /** Called with the checked keys when they change. */
    public TreeOptions<T> onCheck(Consumer<List<Object>> listener) {
        tree.onCheck = nodes -> Guard.run(() -> listener.accept(keysOf(nodes)));
        return this;
    }

    /** For Enter and a double click, which otherwise expand and collapse. */
    public TreeOptions<T> onActivate(Consumer<T> listener) {
        tree.onActivate = node -> Guard.run(() -> listener.accept(node));
        return this;
    }

    /** Words the announcements, which are otherwise in English. */
    public TreeOptions<T> announce(NodeAnnouncer announcer) {
        tree.announce = (event, text, position, count, level) ->
                Guard.get(() -> announcer.describe(event, text, position, count, level), "");
        return this;
    }

    /** Turns dragging on. */
    public TreeOptions<T> onMove(MoveListener listener) {
        tree.onMove = (key, parent, index) -> Guard.get(() -> listener.onMove(key, parent, index), false);
        return this;
    }

    /** Called when the loading of a node's children starts, ends or fails. */
    public TreeOptions<T> onLoadStatus(NodeLoadListener listener) {
        tree.onNodeLoadStatus = LoadListeners.of(tree.onNodeLoadStatus).withStatus(listener);
        return this;
    }

    /** Called with a node's key when its children fail to load. With no listener, the error goes to the browser's console. */
    public TreeOptions<T> onLoadError(BiConsumer<Object, Throwable> listener) {
        tree.onNodeLoadStatus = LoadListeners.of(tree.onNodeLoadStatus).withError(listener);
        return this;
    }

    static Sequence<Object> sequenceOf(Collection<?> keys) {
        Sequence<Object> sequence = new Sequence<>();
        keys.forEach(sequence::add);
        return sequence;
    }

    static List<Object> keysOf(Sequence<Object> keys) {
        List<Object> list = new ArrayList<>();
        TreeState.javaKeys(keys).forEach(list::add);
        return list;
    }

    private JavaShape<T> editShape() {
        JavaShape<T> shape = ((JavaShape<T>) tree.shape).copy();
        tree.shape = shape;
        return shape;
    }
}
