package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.RaisedError;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Request;
import dev.tealist.data.Sequence;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import dev.tealist.types.LoadStatus;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Loads the children of lazy nodes, and loads them again once they are dirty. A load belongs to its node's key, so it
 * goes on through new roots. A node that fails is marked, and opening it tries again.
 */
public final class ChildLoader<T> extends Plugin<T> {
    private final TreeController<T> tree;
    private final Sequence<Load> loads = new Sequence<>();

    private final class Load extends Request<T> {
        final Object key;
        final Cleanup waiting = new Cleanup();

        /** It was asked for by {@code reload}, and so goes on whether or not its node is open. */
        boolean isReload;

        Load(Node<T> node) {
            super(node.item, 0, 0);
            key = node.key;
        }

        @Override
        protected void answered(ItemArray<T> children, int total) {
            loads.remove(this);
            Node<T> node = tree.find(key);
            JSObject error = node == null ? null : tree.adopt(node, children);
            if (error == null) {
                end(LoadStatus.DONE, null);
            } else {
                // A fault in the data is always reported, as a listener may only show a button to try again.
                Faults.report(error);
                failed(tree.settings().onNodeLoadStatus == null ? null : new RaisedError(error));
            }
        }

        @Override
        protected void failed(@Nullable Object error) {
            loads.remove(this);
            Node<T> node = tree.find(key);
            if (node != null) {
                node.set(Node.FAILED, true);
                node.set(Node.DIRTY, false);
                passes.request();
                tree.loadFailed(node);
            }
            end(LoadStatus.ERROR, error);
        }

        void end(LoadStatus status, @Nullable Object error) {
            waiting.run();
            notifyListener(key, status, error);
        }
    }

    ChildLoader(TreeController<T> tree) {
        super(tree.handle().parts(), Rank.TREE_LOADS);
        this.tree = tree;
    }

    /** Asks again for the children that were loaded for this node, which show until the new ones have come. */
    public void reload(@Nullable Node<T> node, Runnable done) {
        Load old = node == null ? null : loadOf(node);
        if (node == null || (old == null && !node.is(Node.LOADED))) {
            done.run();
            return;
        }
        node.set(Node.DIRTY, node.is(Node.LOADED));
        Load load = new Load(node);
        load.isReload = true;
        load.waiting.add(done);
        if (old != null) {
            loads.remove(old);
            old.abort();
            load.waiting.add(old.waiting);
        }
        start(load, node);
    }

    /** Reloads the outermost nodes whose children were loaded. Those under them follow as they come into the page. */
    public void reloadAll(Runnable done) {
        Sequence<Node<T>> nodes = passes.isDestroyed()
                ? new Sequence<>()
                : tree.outline().forest().outermost(Node.LOADED);
        int[] left = {nodes.size() + 1};
        Runnable oneDone = () -> {
            if (--left[0] == 0) {
                done.run();
            }
        };
        nodes.forEach(node -> reload(tree.find(node.key), oneDone));
        oneDone.run();
    }

    void load(Node<T> node, Runnable done) {
        Load running = loadOf(node);
        Load load = running == null ? new Load(node) : running;
        load.waiting.add(done);
        if (running == null) {
            node.set(Node.DIRTY, node.is(Node.LOADED));
            start(load, node);
        }
    }

    /** Aborts the loads of nodes that have been closed or removed, or have been given their children. */
    private void abortUnwanted() {
        // A listener may start or end others.
        for (Load load = loads.find(this::isUnwanted); load != null; load = loads.find(this::isUnwanted)) {
            loads.remove(load);
            load.abort();
            load.end(LoadStatus.IDLE, null);
        }
    }

    private boolean isUnwanted(Load load) {
        Node<T> node = tree.find(load.key);
        return node == null
                || !node.is(Node.LAZY | Node.DIRTY)
                || !(load.isReload || tree.outline().wasOpened(node));
    }

    /** A node that was opened with many others, or is dirty, is loaded when it or one of its rows is in the page. */
    @Override
    public void afterPass(Update update) {
        Outline<T> outline = tree.outline();
        for (int row = rows.range().first();
                row <= rows.range().last() && row < outline.size() && !passes.isDestroyed();
                row++) {
            boolean withAncestors = row == rows.range().first() && tree.settings().loadChildren != null;
            for (Node<T> node = outline.nodeAt(row); node != null; node = withAncestors ? node.parent : null) {
                if (node.is(Node.LAZY | Node.DIRTY) && outline.isExpanded(node) && loadOf(node) == null) {
                    load(node, () -> {});
                }
            }
        }
    }

    @Override
    public void afterEdit(Change change) {
        abortUnwanted();
    }

    @Override
    public void destroy() {
        abortUnwanted();
    }

    private void start(Load load, Node<T> node) {
        loads.add(load);
        node.set(Node.FAILED, false);
        passes.request();
        notifyListener(node.key, LoadStatus.LOADING, null);
        Request.Loader<T> loader = tree.settings().loadChildren;
        if (loader == null) {
            Faults.report(Faults.typeError("loadChildren", "a function where children are lazy", Js.undefined()));
            load.failed(null);
        } else {
            load.sendTo(loader);
        }
    }

    private @Nullable Load loadOf(Node<T> node) {
        return loads.find(load -> load.key.equals(node.key));
    }

    private void notifyListener(Object key, LoadStatus status, @Nullable Object error) {
        if (passes.isDestroyed()) {
            return;
        }
        if (tree.settings().onNodeLoadStatus != null) {
            tree.settings().onNodeLoadStatus.onLoadStatus(key, status, error);
        } else if (error != null) {
            Faults.report(tree.settings().toNative.convert(error));
        }
    }
}
