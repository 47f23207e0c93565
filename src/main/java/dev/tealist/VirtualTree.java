package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Js;
import dev.tealist.data.JavaItems;
import dev.tealist.tree.Node;
import dev.tealist.view.ViewHandle;
import dev.tealist.widget.tree.TreeController;
import dev.tealist.widget.tree.TreeSettings;
import dev.tealist.widget.tree.TreeState;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A tree of any size and depth with only a screenful of rows in the page. Methods pass over keys that it does not have.
 *
 * <pre>{@code
 * var tree = new VirtualTree<>(host, TreeOptions.of(folders, Folder::path, Folder::name)
 *         .children(Folder::children)
 *         .selectSingle());
 * }</pre>
 */
public class VirtualTree<T> extends AnyView<T> {
    private final TreeController<T> tree;

    /** A cycle or a repeated key throws {@link IllegalArgumentException}. */
    public VirtualTree(HTMLElement host, TreeOptions<T> options) {
        tree = TreeController.open(host, (TreeSettings<T>) options.settings.copy(), new JavaItems<>(options.roots));
    }

    /** The keys of the selected nodes. */
    public List<Object> selectedKeys() {
        return TreeOptions.keysOf(tree.selection().keys());
    }

    /** In reading order, parents whose children are all checked included. */
    public List<Object> checkedKeys() {
        return TreeOptions.keysOf(tree.checks().checkedKeys());
    }

    /** The parents of which some children are checked, in reading order. */
    public List<Object> mixedKeys() {
        return TreeOptions.keysOf(tree.checks().mixedKeys());
    }

    /** The keys of the expanded nodes. */
    public List<Object> expandedKeys() {
        return TreeOptions.keysOf(tree.expansion().keys());
    }

    /** Expands the node, and loads its children if it is lazy. */
    public void expand(Object key) {
        expand(key, () -> {});
    }

    /** {@code done} is called when the children show, or have failed to load. */
    public void expand(Object key, Runnable done) {
        tree.expansion().expand(tree.find(key), () -> Guard.run(done));
    }

    /** Collapses the node. */
    public void collapse(Object key) {
        tree.expansion().collapse(tree.find(key));
    }

    /** Lazy nodes stay closed. */
    public void expandAll() {
        tree.expansion().setAll(true);
    }

    /** Collapses every node. */
    public void collapseAll() {
        tree.expansion().setAll(false);
    }

    /** Replaces the selection. */
    public void select(Collection<?> keys) {
        tree.selection().setKeys(TreeOptions.sequenceOf(keys));
    }

    /** Checks or unchecks the node and its descendants. */
    public void check(Object key, boolean checked) {
        tree.checks().check(tree.find(key), checked);
    }

    /** Checks these nodes and all that is under them, and no others. A key may be under a lazy node. */
    public void setChecked(Collection<?> keys) {
        tree.checks().setKeys(TreeOptions.sequenceOf(keys));
    }

    /** Renders every row again, for nodes that have been changed in place. */
    public void refresh() {
        tree.refresh(null);
    }

    /** Renders a node that has been changed in place. */
    public void refresh(Object key) {
        Node<T> node = tree.find(key);
        if (node != null) {
            tree.refresh(node);
        }
    }

    /** Loads a node's children again, and shows the old ones until then. {@code done} is called however it goes. */
    public void reload(Object key, Runnable done) {
        tree.loader().reload(tree.find(key), () -> Guard.run(done));
    }

    /** Like {@link #reload(Object, Runnable)}, for all children that were loaded. */
    public void reload(Runnable done) {
        tree.loader().reloadAll(() -> Guard.run(done));
    }

    /** The place, and what is expanded, selected and checked, as JSON for {@link TreeOptions#restore}. */
    public String saveState() {
        return Js.toText(Js.toJson(TreeState.save(tree)));
    }

    /** Changes the options that {@code edit} sets, and leaves the rest. If it throws, nothing changes. */
    public void setOptions(Consumer<TreeOptions<T>> edit) {
        TreeOptions<T> options =
                new TreeOptions<>(List.of(), (TreeSettings<T>) tree.handle().copySettings());
        edit.accept(options);
        tree.setSettings((TreeSettings<T>) options.settings.copy());
    }

    /** Shows the matches and their ancestors. Null shows all again, expanded as before. */
    public void filter(@Nullable Predicate<? super T> matches) {
        tree.filter(matches == null ? null : node -> Guard.get(() -> matches.test(node), false));
    }

    /** Nodes keep their state by key. If it throws for a repeated key, the tree stays as it was. */
    public void setRoots(Collection<? extends T> roots) {
        tree.setRoots(new JavaItems<>(roots));
    }

    /** Shows the node at the viewport's start, and expands its ancestors first. */
    public void scrollToKey(Object key) {
        scrollToKey(key, new ScrollOptions());
    }

    /** Like {@link #scrollToKey(Object)}, as the options say. */
    public void scrollToKey(Object key, ScrollOptions options) {
        tree.scrollTo(tree.find(key), options.request);
    }

    /** Moves the focus to the node. It expands its ancestors, and scrolls as little as it takes. */
    public void focus(Object key) {
        tree.focus(tree.find(key));
    }

    @Override
    ViewHandle<T> handle() {
        return tree.handle();
    }
}
