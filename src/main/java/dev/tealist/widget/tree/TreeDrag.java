package dev.tealist.widget.tree;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.input.PointerDrag;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Rank;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Drops a node before a row, into it or after it, by which part of the row the pointer is on. Below a folder's last
 * child, how far the pointer is from the side says at which level.
 */
final class TreeDrag<T> extends PointerDrag<T> {
    /** The share of a row's height at each edge that means "beside it". */
    private static final double BESIDE = 0.28;

    private static final double OPEN_AFTER_MS = 800;
    private static final int BEFORE = -1;
    private static final int INTO = 0;
    private static final int AFTER = 1;
    private static final String COLOR = "var(--tealist-accent,Highlight)";

    private final TreeController<T> tree;

    private final Outline<T> outline;
    private final Cleanup indicator = new Cleanup();
    private final Cleanup lifted = new Cleanup();

    /** The node that the drop would be before, in or after. */
    private @Nullable Node<T> target;

    private int side;
    private boolean allowed;
    private double since;

    /** The element that is marked. A change of data may replace it. */
    private @Nullable HTMLElement hovered;

    TreeDrag(TreeController<T> tree) {
        super(tree.handle().parts(), Rank.TREE_DRAG);
        this.tree = tree;
        outline = tree.outline();
    }

    @Override
    protected boolean mayLift(int row) {
        return tree.moves().isPossible(outline.nodeAt(row), null);
    }

    @Override
    protected void lift(HTMLElement element) {
        if (lifted.mark(element, "data-dragging")) {
            lifted.setStyle(element, "opacity", ".5");
        }
    }

    @Override
    protected void hover(int row, HTMLElement element) {
        HTMLElement own = rows.elementAt(dragged());
        if (own != null) {
            lift(own);
        }
        Node<T> node = outline.nodeAt(dragged());
        Node<T> over = outline.nodeAt(row);
        JSObject box = element.getBoundingClientRect();
        double share = (y() - Js.number(box, "top")) / Js.number(box, "height");
        double beside = tree.moves().isPossible(node, over) ? BESIDE : 0.5;
        int at = share < beside ? BEFORE : share >= 1 - beside ? AFTER : INTO;
        double indent = Dom.length(Dom.computedStyle(element), "paddingInlineStart") / Math.max(1, over.depth);
        double fromSide = Dom.isRightToLeft(element) ? Js.number(box, "right") - x() : x() - Js.number(box, "left");
        // The empty room below the last row is the root level's.
        Node<T> wanted =
                at == AFTER ? outdent(over, share > 1.5 && row == outline.size() - 1 ? 0 : fromSide / indent) : over;
        wanted = fromSide < 0 || fromSide > Js.number(box, "width") || wanted == node ? null : wanted;
        if (wanted != target || at != side || element != hovered) {
            since = wanted != null && target != null && wanted.key.equals(target.key) && at == side ? since : Js.now();
            target = wanted;
            side = at;
            hovered = element;
            allowed = wanted != null && tree.moves().isAllowed(node, parentOfDrop(wanted), indexOfDrop(node, wanted));
            indicate(element, wanted == null ? 0 : indent * wanted.depth);
        } else if (wanted != null && at == INTO && Js.now() - since > OPEN_AFTER_MS) {
            since = Double.POSITIVE_INFINITY;
            tree.expansion().expand(wanted, () -> {});
        }
    }

    @Override
    protected void drop(boolean cancelled) {
        Node<T> over = target == null || cancelled || !allowed ? null : tree.find(target.key);
        target = null;
        indicator.run();
        lifted.run();
        if (over != null) {
            Node<T> node = outline.nodeAt(dragged());
            tree.moves().move(node, parentOfDrop(over), indexOfDrop(node, over));
        }
    }

    /** The node itself, or the ancestor at this depth as far as it is the last thing that shows in that. */
    private Node<T> outdent(Node<T> over, double depth) {
        Node<T> node = over;
        while (!outline.isExpanded(over)
                && node.parent != null
                && depth < node.depth
                && node.position == outline.forest().shownSiblings(node) - 1) {
            node = node.parent;
        }
        return node;
    }

    /** Just below an open node's own row is before its first child. */
    private @Nullable Node<T> parentOfDrop(Node<T> over) {
        boolean belowItsRow = side == AFTER
                && outline.isExpanded(over)
                && hovered != null
                && rows.indexOfNode(hovered) == outline.rowOf(over);
        return side == INTO || belowItsRow ? over : over.parent;
    }

    private int indexOfDrop(Node<T> node, Node<T> over) {
        Forest<T> forest = outline.forest();
        Node<T> under = parentOfDrop(over);
        int index =
                side == INTO ? forest.childCount(over) : under == over ? 0 : forest.indexOf(over) + Math.max(0, side);
        return node.parent == under && forest.indexOf(node) < index ? index - 1 : index;
    }

    /** A line starts where a node of its level would. */
    private void indicate(HTMLElement element, double indentation) {
        indicator.run();
        if (!allowed) {
            return;
        }
        indicator.setAttribute(element, "data-drop", side == INTO ? "into" : side == BEFORE ? "before" : "after");
        if (side == INTO) {
            indicator.setStyle(element, "boxShadow", "inset 0 0 0 2px " + COLOR);
        } else {
            indicator.setStyle(
                    element, "borderImage", line(COLOR, side == BEFORE, Dom.isRightToLeft(element), indentation));
        }
    }

    /** A border image takes no room, and leaves the row's background alone. */
    @JSBody(
            params = {"color", "atTop", "rightToLeft", "start"},
            script =
                    "return 'linear-gradient(to ' + (rightToLeft ? 'left' : 'right') + ',#0000 ' + start + 'px,' + color + ' 0) '"
                            + " + (atTop ? '2 0 0/2px 0 0' : '0 0 2/0 0 2px');")
    private static native String line(String color, boolean atTop, boolean rightToLeft, double start);
}
