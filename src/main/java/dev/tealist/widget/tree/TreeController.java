package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.plugin.server.ServerRows;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Scrolling;
import dev.tealist.spi.ViewParts;
import dev.tealist.tree.Checking;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import dev.tealist.view.View;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** All that can be done to a tree, by its caller or its reader. Listeners are told last, when it is consistent. */
public final class TreeController<T> {
    private final Editor<T> editor;
    private final Scrolling scrolling;
    private final Passes passes;
    private final Runnable destroyView;
    private final Outline<T> outline;
    private final TreeSelection<T> selection;

    private final TreeSettings<T> settings;
    private final ChildLoader<T> loading;

    public TreeController(HTMLElement host, TreeSettings<T> settings, Items<T> roots) {
        this.settings = settings;
        outline = new Outline<>(read(roots));
        openAsGiven();
        outline.rebuild(null);
        ServerRows.enable(settings);
        View<T> view = new View<>(host, settings, outline, layoutParts -> new TreeLayout<>(layoutParts, outline));
        ViewParts<T> parts = view.parts();
        editor = parts.editor();
        scrolling = parts.scrolling();
        passes = parts.passes();
        destroyView = view::destroy;
        selection = new TreeSelection<>(parts, this);
        loading = new ChildLoader<>(parts, this);
        parts.plugins().add(loading);
        // Its listeners must come before those of the input, which must not get the click that ends a drag.
        if (settings.onMove != null) {
            parts.plugins().add(new TreeDrag<>(parts, this));
        }
        parts.plugins().add(new TreeInput<>(parts, this));
    }

    public boolean isScrolling() {
        passes.flush();
        return scrolling.isScrolling();
    }

    public void destroy() {
        destroyView.run();
    }

    /** Null for an unknown key, and for any once the tree is destroyed. */
    public @Nullable Node<T> find(Object key) {
        return passes.isDestroyed() ? null : outline.forest().find(key);
    }

    /** {@code done} is called when its children show, or have failed to load. */
    public void expand(@Nullable Node<T> node, Runnable done) {
        boolean opened = node != null && open(node, true);
        if (node != null && outline.isExpanded(node) && node.is(Node.LAZY)) {
            loading.load(node, done);
        } else {
            done.run();
        }
        if (node != null && opened) {
            tellOfExpansion(node, true);
        }
    }

    public void collapse(@Nullable Node<T> node) {
        if (node != null && open(node, false)) {
            loading.abortUnwanted();
            tellOfExpansion(node, false);
        }
    }

    public void setAllExpanded(boolean expanded) {
        if (!passes.isDestroyed()) {
            passes.catchUp();
            outline.setAllExpanded(expanded);
            rebuild(null);
        }
    }

    public void check(@Nullable Node<T> node, boolean checked) {
        if (node != null && Checking.check(node, checked)) {
            passes.request();
            if (settings.onCheck != null) {
                settings.onCheck.accept(checked());
            }
        }
    }

    public Sequence<Node<T>> checked() {
        return Checking.checked(outline.forest());
    }

    public void filter(@Nullable Predicate<T> matches) {
        if (!passes.isDestroyed()) {
            passes.catchUp();
            outline.setFilter(matches);
            rebuild(null);
        }
    }

    public void setRoots(Items<T> roots) {
        if (passes.isDestroyed()) {
            return;
        }
        Forest<T> forest = read(roots);
        Forest<T> old = outline.forest();
        passes.catchUp();
        forest.inherit(old);
        Checking.gatherAll(forest);
        outline.setForest(forest);
        // A tree that was made empty gets its first nodes here.
        if (old.childAt(null, 0) == null) {
            openAsGiven();
        }
        outline.refilter();
        selection.findAgain();
        rebuild(null);
    }

    public void scrollTo(@Nullable Node<T> node, ScrollRequest request) {
        if (node == null || !outline.passesFilter(node)) {
            request.finish(false);
            return;
        }
        Sequence<Node<T>> opened = openAncestors(node);
        if (opened.size() > 0) {
            passes.catchUp();
            editor.apply(outline.update(opened.get(opened.size() - 1)));
        }
        scrolling.scrollTo(request.toRow(outline.rowOf(node)), request);
        tellOfExpansions(opened);
    }

    public void toggle(Node<T> node) {
        if (outline.isExpanded(node)) {
            collapse(node);
        } else {
            expand(node, () -> {});
        }
    }

    public void expandSiblings(Node<T> node) {
        Sequence<Node<T>> opened = new Sequence<>();
        for (Node<T> step = outline.forest().childAt(node.parent, 0); step != null; step = step.next) {
            if (outline.isBranch(step) && !outline.isExpanded(step)) {
                outline.setExpanded(step, true);
                opened.add(step);
            }
        }
        rebuild(null);
        tellOfExpansions(opened);
    }

    public boolean mayMove(Node<T> node, @Nullable Node<T> under) {
        return settings.onMove != null
                && !node.is(Node.DISABLED)
                && (under == null || !(under.isWithin(node) || under.is(Node.LAZY | Node.DISABLED)));
    }

    /** The index is among the new parent's children without the node. */
    public void move(Node<T> node, @Nullable Node<T> under, int index) {
        Forest<T> forest = outline.forest();
        Node<T> from = node.parent;
        if (settings.onMove == null || !mayMove(node, under) || (under == from && index == forest.indexOf(node))) {
            return;
        }
        // A listener that gives the tree new roots has made the move itself.
        if (settings.onMove.onMove(node.key, under == null ? null : under.key, index)
                && forest == outline.forest()
                && !passes.isDestroyed()) {
            passes.catchUp();
            forest.move(node, under, index);
            Checking.gatherFrom(from);
            Checking.gatherFrom(under);
            outline.refilter();
            Sequence<Node<T>> opened = openAncestors(node);
            rebuild(node);
            tellOfExpansions(opened);
        }
    }

    /** Gives a lazy node its children. Returns the error if they cannot be taken. */
    @Nullable
    public JSObject adopt(Node<T> node, Items<T> children) {
        Object repeated = outline.forest().plant(node, children);
        if (repeated != null) {
            return Faults.typeError("a node's key", "unique in the tree", settings.toNative.convert(repeated));
        }
        passes.catchUp();
        if (node.check == Node.CHECKED) {
            Checking.check(node, true);
        }
        openGivenKeys(node);
        editor.apply(outline.refilter() ? outline.rebuild(null) : outline.update(node));
        return null;
    }

    public Outline<T> outline() {
        return outline;
    }

    public TreeSelection<T> selection() {
        return selection;
    }

    TreeSettings<T> settings() {
        return settings;
    }

    private Forest<T> read(Items<T> roots) {
        Forest<T> forest = new Forest<>(settings.shape);
        Object repeated = forest.plant(null, roots);
        if (repeated != null) {
            Faults.expectType(false, "a node's key", "unique in the tree", settings.toNative.convert(repeated));
        }
        return forest;
    }

    private void openAsGiven() {
        if (settings.expandsAll) {
            outline.setAllExpanded(true);
        }
        openGivenKeys(null);
    }

    /** Opens the nodes that {@code expanded} names, among those that have just come under this one. */
    private void openGivenKeys(@Nullable Node<T> under) {
        for (int i = 0; i < settings.expanded.size(); i++) {
            Node<T> node = outline.forest().find(settings.expanded.get(i));
            if (node != null && (under == null || node.isWithin(under))) {
                outline.setExpanded(node, true);
            }
        }
    }

    /** Returns those that were closed, the innermost first. */
    private Sequence<Node<T>> openAncestors(Node<T> node) {
        Sequence<Node<T>> opened = new Sequence<>();
        for (Node<T> step = node.parent; step != null; step = step.parent) {
            if (!outline.isExpanded(step)) {
                outline.setExpanded(step, true);
                opened.add(step);
            }
        }
        return opened;
    }

    /** True if that changed it. */
    private boolean open(Node<T> node, boolean expanded) {
        if (!outline.isBranch(node) || outline.isExpanded(node) == expanded) {
            return false;
        }
        passes.catchUp();
        outline.setExpanded(node, expanded);
        editor.apply(outline.update(node));
        return true;
    }

    private void rebuild(@Nullable Node<T> moved) {
        editor.apply(outline.rebuild(moved));
        loading.abortUnwanted();
    }

    private void tellOfExpansions(Sequence<Node<T>> opened) {
        for (int i = 0; i < opened.size(); i++) {
            tellOfExpansion(opened.get(i), true);
        }
    }

    private void tellOfExpansion(Node<T> node, boolean expanded) {
        if (settings.onExpand != null && !passes.isDestroyed()) {
            settings.onExpand.onExpand(node.key, expanded);
        }
    }
}
