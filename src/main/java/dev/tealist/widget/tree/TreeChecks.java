package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.tree.Checking;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A tree's checkboxes, and the listener that hears of them. */
public final class TreeChecks<T> {
    /** The listener gets every key each time. Once a task has listed this many, it is called only once more, at the end. */
    private static final int MAX_KEYS_A_TASK = 100_000;

    private final TreeController<T> tree;
    private final AwaitedKeys awaited;

    private int keysListed;
    private boolean callDeferred;

    /** The keys before a change of the nodes, if there is a listener to compare them for. */
    private @Nullable Sequence<Object> before;

    TreeChecks(TreeController<T> tree) {
        this.tree = tree;
        awaited = new AwaitedKeys(tree.settings());
    }

    /** In reading order, and then those whose nodes are still to be loaded. */
    public Sequence<Object> checkedKeys() {
        return awaited.after(Checking.inState(forest(), Node.CHECKED));
    }

    public Sequence<Object> mixedKeys() {
        return AwaitedKeys.keysOf(Checking.inState(forest(), Node.MIXED));
    }

    /** It reaches the nodes that a filter hides, too. */
    public void check(@Nullable Node<T> node, boolean checked) {
        if (node != null && Checking.check(node, checked)) {
            changed();
        }
    }

    public void setKeys(Sequence<Object> keys) {
        if (!tree.isDestroyed()) {
            beforeNodesChange();
            setSilently(keys);
            notifyIfChanged();
        }
    }

    void setSilently(Sequence<Object> keys) {
        Checking.set(forest(), awaited.resolve(keys, forest()));
        tree.repaint();
    }

    /** The user acts on what they see. */
    void toggle(Node<T> node) {
        if (!node.is(Node.DISABLED | Node.NO_CHECKBOX) && Checking.toggleShown(node)) {
            changed();
        }
    }

    void beforeNodesChange() {
        before = tree.settings().onCheck == null ? null : checkedKeys();
    }

    /** There are new nodes under this one, or anywhere for null. */
    void nodesArrived(@Nullable Node<T> top) {
        awaited.arrived(forest(), top)
                .filter(node -> node.check != Node.CHECKED)
                .forEach(node -> Checking.check(node, true));
    }

    /** Compares with the keys at {@link #beforeNodesChange}. */
    void notifyIfChanged() {
        Sequence<Object> old = before;
        before = null;
        if (old != null && !AwaitedKeys.areSame(old, checkedKeys())) {
            changed();
        }
    }

    private void changed() {
        tree.repaint();
        if (tree.settings().onCheck == null) {
            return;
        }
        if (keysListed == 0) {
            Js.queueMicrotask(Js.function(ignored -> taskEnded()));
        }
        callDeferred = keysListed > MAX_KEYS_A_TASK;
        if (!callDeferred) {
            keysListed++;
            notifyListener();
        }
    }

    private void taskEnded() {
        if (callDeferred) {
            callDeferred = false;
            notifyListener();
        }
        keysListed = 0;
    }

    private void notifyListener() {
        Consumer<Sequence<Object>> listener = tree.settings().onCheck;
        if (listener != null && !tree.isDestroyed()) {
            Sequence<Object> keys = checkedKeys();
            keysListed += keys.size();
            listener.accept(keys);
        }
    }

    private Forest<T> forest() {
        return tree.outline().forest();
    }
}
