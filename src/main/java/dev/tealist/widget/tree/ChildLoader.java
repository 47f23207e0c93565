package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Request;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.ViewParts;
import dev.tealist.tree.Node;
import dev.tealist.types.LoadStatus;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Loads the children of lazy nodes. One that fails is closed and marked, and opening it tries again. */
public final class ChildLoader<T> extends Plugin<T> {
    private final RowAccess<T> rows;
    private final Passes passes;
    private final TreeController<T> tree;
    private @Nullable Load loads;

    private final class Load extends Request<T> {
        final Node<T> node;
        final Cleanup waiting = new Cleanup();

        @Nullable
        Load next;

        Load(Node<T> node) {
            super(node.item, 0, 0);
            this.node = node;
        }

        @Override
        protected void answered(ItemArray<T> children, int total) {
            JSObject error = tree.adopt(node, children);
            if (error == null) {
                end(LoadStatus.DONE, null);
            } else {
                Faults.report(error);
                failed(null);
            }
        }

        @Override
        protected void failed(@Nullable Object error) {
            node.set(Node.FAILED, true);
            unlink(this);
            tree.collapse(node);
            end(LoadStatus.ERROR, error);
        }

        void end(LoadStatus status, @Nullable Object error) {
            unlink(this);
            waiting.run();
            tell(node, status, error);
        }
    }

    ChildLoader(ViewParts<T> view, TreeController<T> tree) {
        super(Rank.TREE_LOADS);
        rows = view.rows();
        passes = view.passes();
        this.tree = tree;
    }

    public void load(Node<T> node, Runnable done) {
        Load load = loadOf(node);
        if (load != null) {
            load.waiting.add(done);
            return;
        }
        load = new Load(node);
        load.waiting.add(done);
        load.next = loads;
        loads = load;
        node.set(Node.FAILED, false);
        passes.request();
        tell(node, LoadStatus.LOADING, null);
        if (tree.settings().loadChildren == null) {
            Faults.report(Faults.typeError("loadChildren", "a function where children are lazy", Js.undefined()));
            load.failed(null);
        } else {
            load.sendTo(tree.settings().loadChildren);
        }
    }

    /** Aborts the loads of nodes that have been closed or replaced. */
    public void abortUnwanted() {
        for (Load load = loads; load != null; ) {
            if (tree.find(load.node.key) == load.node && tree.outline().isExpanded(load.node)) {
                load = load.next;
            } else {
                unlink(load);
                load.abort();
                load.end(LoadStatus.IDLE, null);
                // A listener may have started or ended others.
                load = loads;
            }
        }
    }

    /** A node that was opened with many others is loaded when it comes into the page. */
    @Override
    public void afterPass() {
        for (int row = rows.range().first();
                row <= rows.range().last() && row < tree.outline().size() && !passes.isDestroyed();
                row++) {
            Node<T> node = tree.outline().nodeAt(row);
            if (node.is(Node.LAZY) && tree.outline().isExpanded(node) && loadOf(node) == null) {
                load(node, () -> {});
            }
        }
    }

    @Override
    public void destroy() {
        abortUnwanted();
    }

    private @Nullable Load loadOf(Node<T> node) {
        Load load = loads;
        while (load != null && load.node != node) {
            load = load.next;
        }
        return load;
    }

    private void unlink(Load gone) {
        if (loads == gone) {
            loads = gone.next;
        }
        for (Load load = loads; load != null; load = load.next) {
            load.next = load.next == gone ? gone.next : load.next;
        }
    }

    private void tell(Node<T> node, LoadStatus status, @Nullable Object error) {
        if (passes.isDestroyed()) {
            return;
        }
        if (tree.settings().onNodeLoadStatus != null) {
            tree.settings().onNodeLoadStatus.onLoadStatus(node.key, status, error);
        } else if (error != null) {
            Faults.report(tree.settings().toNative.convert(error));
        }
    }
}
