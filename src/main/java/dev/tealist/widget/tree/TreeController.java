package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.plugin.server.ServerRows;
import dev.tealist.spi.Part;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowFeatures;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.tree.Checking;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import dev.tealist.types.Align;
import dev.tealist.types.NodeEvent;
import dev.tealist.view.View;
import dev.tealist.view.ViewHandle;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A tree's nodes and options, and the parts that act on them. Listeners are told last, when it is consistent. */
public final class TreeController<T> extends Part<T> {
    private final ViewHandle<T> handle;
    private final Outline<T> outline;
    private final TreeExpansion<T> expansion;
    private final TreeSelection<T> selection;
    private final TreeChecks<T> checks;
    private final TreeMoves<T> moves;
    private final ChildLoader<T> loader;
    private final TreeAnnouncer<T> announcer;
    private final TreeInput<T> input;

    private Items<T> roots;

    public static <T> TreeController<T> open(HTMLElement host, TreeSettings<T> settings, Items<T> roots) {
        RowFeatures.usePool(settings);
        RowFeatures.keepEdits(settings);
        Outline<T> outline = new Outline<>(read(settings, roots));
        ServerRows.enable(settings);
        settings.prepare();
        View<T> view = new View<>(host, settings, outline, parts -> new TreeLayout<>(parts, outline));
        return new TreeController<>(new ViewHandle<>(view), outline, roots);
    }

    private TreeController(ViewHandle<T> handle, Outline<T> outline, Items<T> roots) {
        super(handle.parts());
        this.handle = handle;
        this.outline = outline;
        this.roots = roots;
        loader = new ChildLoader<>(this);
        expansion = new TreeExpansion<>(this);
        selection = new TreeSelection<>(this);
        checks = new TreeChecks<>(this);
        announcer = new TreeAnnouncer<>(this);
        moves = new TreeMoves<>(this);
        plugins.add(announcer);
        plugins.add(loader);
        // Its listeners must come before those of the input, which must not get the click that ends a drag.
        addDragging();
        input = new TreeInput<>(this);
        plugins.add(input);
        applyInitialState(settings());
    }

    public ViewHandle<T> handle() {
        return handle;
    }

    Outline<T> outline() {
        return outline;
    }

    public TreeExpansion<T> expansion() {
        return expansion;
    }

    public TreeSelection<T> selection() {
        return selection;
    }

    public TreeChecks<T> checks() {
        return checks;
    }

    public ChildLoader<T> loader() {
        return loader;
    }

    TreeMoves<T> moves() {
        return moves;
    }

    TreeAnnouncer<T> announcer() {
        return announcer;
    }

    TreeSettings<T> settings() {
        return (TreeSettings<T>) data.settings();
    }

    boolean isDestroyed() {
        return passes.isDestroyed();
    }

    /** Has the rows show what is selected and checked now. */
    void repaint() {
        passes.request();
    }

    /** Null for an unknown key, and for any once the tree is destroyed. */
    public @Nullable Node<T> find(Object key) {
        return passes.isDestroyed() ? null : outline.forest().find(key);
    }

    /** Lists the rows under a node anew. */
    void update(Node<T> node) {
        editor.edit(null, () -> outline.update(node));
    }

    /** Lists all the rows anew. The viewport does not follow {@code moved}. */
    void rebuild(@Nullable Node<T> moved) {
        editor.edit(null, () -> outline.rebuild(moved));
    }

    public void filter(@Nullable Predicate<T> matches) {
        if (!isDestroyed()) {
            outline.setFilter(matches);
            rebuild(null);
        }
    }

    public void setRoots(Items<T> next) {
        if (!isDestroyed()) {
            takeForest(read(settings(), next), next);
        }
    }

    /** If it throws, nothing has changed. */
    public void setSettings(TreeSettings<T> next) {
        if (isDestroyed()) {
            return;
        }
        TreeSettings<T> old = settings();
        Items<T> given = next.takeItems();
        Items<T> nextRoots = given == null ? roots : given;
        Forest<T> forest = given != null || !next.shape.linksLike(old.shape) ? read(next, nextRoots) : null;
        next.prepare();
        handle.setSettings(next);
        addDragging();
        selection.settingsChanged();
        if (forest != null) {
            takeForest(forest, nextRoots);
        } else if (next.shape != old.shape) {
            outline.forest().setShape(next.shape);
            refresh(null);
        }
        if (next.expanded != old.expanded || next.expandsAll != old.expandsAll) {
            expansion.setSilently(next.expandsAll ? null : next.expanded);
            rebuild(null);
        }
        if (next.checked != old.checked) {
            checks.setKeys(next.checked);
        }
    }

    /** For a node that has been changed in place, or with null for all. Its children are not read again. */
    public void refresh(@Nullable Node<T> node) {
        if (isDestroyed()) {
            return;
        }
        Forest<T> forest = outline.forest();
        if (node == null || forest.isClassifiedOtherwise(node)) {
            checks.beforeNodesChange();
            forest.classifyAll();
            Checking.gatherUnder(forest, null);
        }
        if (node == null || outline.rowOf(node) >= 0) {
            editor.refresh(node == null ? -1 : outline.rowOf(node));
        }
        checks.notifyIfChanged();
    }

    public void scrollTo(@Nullable Node<T> node, ScrollRequest request) {
        if (node == null || !outline.passesFilter(node)) {
            request.finish(false);
            return;
        }
        Sequence<Node<T>> opened = expansion.openAncestors(node);
        if (opened.size() > 0) {
            update(opened.get(opened.size() - 1));
        }
        scrolling.scrollTo(request.toRow(outline.rowOf(node)), request);
        expansion.notifyListener(opened, true);
    }

    /** Expands its ancestors and shows it, too. */
    public void focus(@Nullable Node<T> node) {
        ScrollRequest request = new ScrollRequest();
        request.align = Align.NEAREST;
        scrollTo(node, request);
        // A listener may have changed the nodes.
        Node<T> found = node == null ? null : find(node.key);
        if (found != null && outline.rowOf(found) >= 0) {
            input.focusRow(outline.rowOf(found));
        }
    }

    void loadFailed(Node<T> node) {
        announcer.announce(NodeEvent.ERROR, node);
        // One that has older children goes on showing them.
        if (node.is(Node.LAZY)) {
            expansion.collapse(node);
        }
    }

    /** Gives a node its children, and then tells the listeners. Returns the error if they cannot be taken. */
    @Nullable
    JSObject adopt(Node<T> node, Items<T> children) {
        Forest<T> forest = outline.forest();
        boolean first = node.is(Node.LAZY);
        boolean spreads = first && node.check == Node.CHECKED;
        checks.beforeNodesChange();
        int evicted = forest.evictions();
        Object repeated = forest.replaceChildren(node, children);
        Checking.gatherUnder(forest, forest.evictions() == evicted ? node : null);
        if (spreads && repeated == null) {
            Checking.check(node, true);
        }
        nodesArrived(node);
        if (outline.refilter() || !first || forest.evictions() != evicted) {
            rebuild(null);
        } else {
            update(node);
        }
        if (!first) {
            editor.edit(null, Change::refreshAll);
        }
        notifyListeners();
        return repeated == null
                ? null
                : Faults.typeError(
                        "a node's key",
                        "unique in the tree",
                        settings().toNative.convert(repeated));
    }

    /** Call it once a change of the nodes is complete. */
    private void notifyListeners() {
        selection.notifyIfChanged();
        checks.notifyIfChanged();
    }

    private void applyInitialState(TreeSettings<T> settings) {
        Sequence<Object> expanded = TreeState.read(settings.saved, "expanded");
        Sequence<Object> checked = TreeState.read(settings.saved, "checked");
        Sequence<Object> selected = TreeState.read(settings.saved, "selected");
        expansion.setSilently(expanded != null ? expanded : settings.expandsAll ? null : settings.expanded);
        checks.setSilently(checked == null ? settings.checked : checked);
        if (selected != null) {
            selection.restore(selected);
        }
        rebuild(null);
    }

    private void takeForest(Forest<T> forest, Items<T> from) {
        Forest<T> old = outline.forest();
        checks.beforeNodesChange();
        roots = from;
        forest.inherit(old);
        Checking.gatherUnder(forest, null);
        outline.setForest(forest);
        // A tree that was made empty gets its first nodes here.
        if (old.childAt(null, 0) == null && settings().expandsAll && settings().saved == null) {
            outline.setAllExpanded(true);
        }
        nodesArrived(null);
        outline.refilter();
        rebuild(null);
        // A node may be the same object with other values.
        editor.edit(null, Change::refreshAll);
        if (forest.childAt(null, 0) == null && old.childAt(null, 0) != null && !settings().expandsAll) {
            expansion.setSilently(settings().expanded);
        }
        notifyListeners();
    }

    private void nodesArrived(@Nullable Node<T> top) {
        expansion.nodesArrived(top);
        selection.nodesArrived(top);
        checks.nodesArrived(top);
    }

    private void addDragging() {
        if (settings().onMove != null && plugins.at(Rank.TREE_DRAG) == null) {
            plugins.add(new TreeDrag<>(this));
        }
    }

    static <T> Forest<T> read(TreeSettings<T> settings, Items<T> roots) {
        Forest<T> forest = new Forest<>(settings.shape);
        Object repeated = forest.addChildren(null, roots);
        if (repeated != null) {
            Faults.expectType(false, "a node's key", "unique in the tree", settings.toNative.convert(repeated));
        }
        return forest;
    }
}
