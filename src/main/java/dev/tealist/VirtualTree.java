package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.data.JavaItems;
import dev.tealist.widget.tree.TreeController;
import dev.tealist.widget.tree.TreeSettings;
import java.util.List;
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
public class VirtualTree<T> implements AutoCloseable {
    private final TreeController<T> tree;

    /** A cycle or a repeated key throws {@link IllegalArgumentException}. */
    public VirtualTree(HTMLElement host, TreeOptions<T> options) {
        tree = new TreeController<>(host, (TreeSettings<T>) options.settings.copy(), new JavaItems<>(options.roots));
    }

    /** The nodes that show, given what is expanded and filtered. */
    public int count() {
        return tree.outline().size();
    }

    public List<Object> selectedKeys() {
        return TreeOptions.keysOf(tree.selection().nodes());
    }

    /** In reading order, parents whose children are all checked included. */
    public List<Object> checkedKeys() {
        return TreeOptions.keysOf(tree.checked());
    }

    public List<Object> expandedKeys() {
        return TreeOptions.keysOf(tree.outline().expanded());
    }

    public void expand(Object key) {
        expand(key, () -> {});
    }

    /** {@code done} is called when the children show, or have failed to load. */
    public void expand(Object key, Runnable done) {
        tree.expand(tree.find(key), () -> Guard.run(done));
    }

    public void collapse(Object key) {
        tree.collapse(tree.find(key));
    }

    /** Lazy nodes stay closed. */
    public void expandAll() {
        tree.setAllExpanded(true);
    }

    public void collapseAll() {
        tree.setAllExpanded(false);
    }

    public void select(List<?> keys) {
        tree.selection().setKeys(TreeOptions.sequenceOf(keys));
    }

    public void check(Object key, boolean checked) {
        tree.check(tree.find(key), checked);
    }

    /** Shows the matches and their ancestors. Null shows all again, expanded as before. */
    public void filter(@Nullable Predicate<? super T> matches) {
        tree.filter(matches == null ? null : node -> Guard.get(() -> matches.test(node), false));
    }

    /** Nodes keep their state by key. If it throws for a repeated key, the tree stays as it was. */
    public void setRoots(List<? extends T> roots) {
        tree.setRoots(new JavaItems<>(roots));
    }

    /** Expands the node's ancestors first. */
    public void scrollToKey(Object key, ScrollOptions options) {
        tree.scrollTo(tree.find(key), options.request);
    }

    /** Leaves the host as it was found. It is safe to call twice. */
    @Override
    public void close() {
        tree.destroy();
    }
}
