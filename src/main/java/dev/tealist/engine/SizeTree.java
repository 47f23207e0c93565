package dev.tealist.engine;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of the rows that have been seen, in a treap ordered by index. Each subtree knows by how much its rows
 * exceed the baseline, and shifts of index are pushed down lazily, so reading and writing one row is O(log n).
 */
final class SizeTree {
    private static final double LEAST_LIMIT = 3;
    private static final double ROWS_FOR_EACH_ODD_ONE = 8;

    /** Each round takes the limit from the sizes as the last one has cut them. */
    private static final int LIMIT_ROUNDS = 8;

    /** Among this many rows an odd one hardly counts. */
    private static final int MANY = 4096;

    private static final class Node {
        int index;
        double size;
        int priority;

        /** A shift of index that this node has had and its children have not. */
        int pendingShift;

        int count;
        double excess;

        @Nullable
        Node left;

        @Nullable
        Node right;
    }

    private Baseline baseline;
    private @Nullable Node root;
    private int seed;

    // What usualExcess works with.
    private double sizeLimit;
    private double sizeSum;
    private double sizeCount;

    // What split leaves: a pair would be garbage at each level of the tree.
    private @Nullable Node low;
    private @Nullable Node high;

    SizeTree(Baseline baseline) {
        this.baseline = baseline;
    }

    Baseline baseline() {
        return baseline;
    }

    void setBaseline(Baseline baseline) {
        this.baseline = baseline;
        visit(root, null);
    }

    /**
     * By how much the known rows exceed the baseline on average, if none counts as more than a few times the usual size.
     * The more rows there are, the more an odd one may count, so that tall rows which keep coming do so in full.
     */
    double usualExcess() {
        sizeLimit = Double.MAX_VALUE;
        double cut = 0;
        for (int round = 0; round < LIMIT_ROUNDS && count(root) < MANY && (round < 2 || cut > 0); round++) {
            sizeSum = 0;
            sizeCount = 0;
            cut = cutOff(root);
            sizeLimit =
                    (sizeSum - cut) / Math.max(1, sizeCount) * Math.max(LEAST_LIMIT, sizeCount / ROWS_FOR_EACH_ODD_ONE);
        }
        return (excess(root) - cut) / Math.max(1, count(root));
    }

    /** Adds the sizes up, and returns how much of them lies beyond both the limit and the baseline. */
    private double cutOff(@Nullable Node node) {
        if (node == null) {
            return 0;
        }
        pushDown(node);
        sizeSum += node.size;
        sizeCount += node.size > 0 ? 1 : 0;
        double own = Math.max(0, node.size - Math.max(sizeLimit, baseline.sizeOf(node.index)));
        return cutOff(node.left) + own + cutOff(node.right);
    }

    double get(int index, double absent) {
        Node node = root;
        while (node != null && node.index != index) {
            pushDown(node);
            node = index < node.index ? node.left : node.right;
        }
        return node == null ? absent : node.size;
    }

    /** By how much the rows before this one exceed the baseline, if each unknown row does so by {@code guess}. */
    double excessBefore(int index, double guess) {
        double sum = 0;
        int unknown = index;
        Node node = root;
        while (node != null) {
            pushDown(node);
            if (node.index < index) {
                sum += node.excess - excess(node.right);
                unknown -= node.count - count(node.right);
                node = node.right;
            } else {
                node = node.left;
            }
        }
        return sum + unknown * guess;
    }

    void put(int index, double size) {
        Node node = new Node();
        node.index = index;
        node.size = size;
        seed = seed * 1_664_525 + 1_013_904_223;
        node.priority = seed >> 2;
        replace(index, 1, sum(node), 1);
    }

    /** Takes out the rows of a stretch, and shifts those after it to make room for {@code added} others. */
    SizeTree splice(int start, int removed, int added) {
        SizeTree taken = new SizeTree(baseline);
        taken.root = replace(start, removed, null, added);
        return taken;
    }

    void clear() {
        root = null;
    }

    void forEachIndex(IntConsumer action) {
        visit(root, action);
    }

    private @Nullable Node replace(int start, int removed, @Nullable Node middle, int added) {
        split(root, start);
        Node before = low;
        split(high, start + removed);
        shift(high, added - removed);
        root = merge(merge(before, middle), high);
        return low;
    }

    private void split(@Nullable Node node, int index) {
        if (node == null) {
            low = null;
            high = null;
            return;
        }
        pushDown(node);
        if (node.index < index) {
            split(node.right, index);
            node.right = low;
            low = sum(node);
        } else {
            split(node.left, index);
            node.left = high;
            high = sum(node);
        }
    }

    private @Nullable Node merge(@Nullable Node left, @Nullable Node right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        if (left.priority > right.priority) {
            pushDown(left);
            left.right = merge(left.right, right);
            return sum(left);
        }
        pushDown(right);
        right.left = merge(left, right.left);
        return sum(right);
    }

    /** Walks in order, and brings the sums up to date with the baseline on the way. */
    private void visit(@Nullable Node node, @Nullable IntConsumer action) {
        if (node != null) {
            pushDown(node);
            visit(node.left, action);
            if (action != null) {
                action.accept(node.index);
            }
            visit(node.right, action);
            sum(node);
        }
    }

    private Node sum(Node node) {
        node.count = count(node.left) + 1 + count(node.right);
        node.excess = excess(node.left) + node.size - baseline.sizeOf(node.index) + excess(node.right);
        return node;
    }

    private static void pushDown(Node node) {
        if (node.pendingShift != 0) {
            shift(node.left, node.pendingShift);
            shift(node.right, node.pendingShift);
            node.pendingShift = 0;
        }
    }

    private static void shift(@Nullable Node node, int by) {
        if (node != null) {
            node.index += by;
            node.pendingShift += by;
        }
    }

    private static int count(@Nullable Node node) {
        return node == null ? 0 : node.count;
    }

    private static double excess(@Nullable Node node) {
        return node == null ? 0 : node.excess;
    }
}
