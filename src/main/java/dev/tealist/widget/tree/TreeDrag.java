package dev.tealist.widget.tree;

import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.input.PointerDrag;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Drops a node before a row, into it or after it, by which part of the row the pointer is on. */
public final class TreeDrag<T> extends PointerDrag<T> {
    /** The share of a row's height at each edge that means "beside it". */
    private static final double BESIDE = 0.28;

    private static final double OPEN_AFTER_MS = 800;
    private static final int BEFORE = -1;
    private static final int INTO = 0;
    private static final int AFTER = 1;

    private final TreeController<T> tree;
    private final Outline<T> outline;
    private final Cleanup indicator = new Cleanup();
    private @Nullable Node<T> target;
    private int side;
    private double since;

    TreeDrag(ViewParts<T> view, TreeController<T> tree) {
        super(view, Rank.TREE_DRAG);
        this.tree = tree;
        outline = tree.outline();
    }

    @Override
    protected boolean mayLift(int row) {
        return tree.mayMove(outline.nodeAt(row), null);
    }

    @Override
    protected void lift(HTMLElement element) {
        whileDown.setAttribute(element, "data-dragging", "");
        whileDown.setStyle(element, "opacity", ".5");
    }

    @Override
    protected void hover(int row, HTMLElement element) {
        Node<T> node = outline.nodeAt(dragged());
        Node<T> over = outline.nodeAt(row);
        JSObject box = element.getBoundingClientRect();
        double share = (y() - Js.number(box, "top")) / Js.number(box, "height");
        double beside = tree.mayMove(node, over) ? BESIDE : 0.5;
        int at = share < beside ? BEFORE : share >= 1 - beside ? AFTER : INTO;
        boolean outside = x() < Js.number(box, "left") || x() > Js.number(box, "right");
        Node<T> wanted = outside || over == node || !tree.mayMove(node, parentFor(over, at)) ? null : over;
        if (wanted != target || at != side) {
            target = wanted;
            side = at;
            since = Js.now();
            indicate(element);
        } else if (wanted != null && at == INTO && Js.now() - since > OPEN_AFTER_MS) {
            tree.expand(wanted, () -> {});
        }
    }

    @Override
    protected void drop(boolean cancelled) {
        Node<T> over = target;
        target = null;
        indicator.run();
        if (cancelled || over == null || tree.find(over.key) != over) {
            return;
        }
        Forest<T> forest = outline.forest();
        Node<T> node = outline.nodeAt(dragged());
        Node<T> under = parentFor(over, side);
        int index =
                side == INTO ? forest.childCount(over) : under == over ? 0 : forest.indexOf(over) + Math.max(0, side);
        tree.move(node, under, node.parent == under && forest.indexOf(node) < index ? index - 1 : index);
    }

    /** Just below an open node is before its first child. */
    private @Nullable Node<T> parentFor(Node<T> over, int at) {
        return at == INTO || (at == AFTER && outline.isExpanded(over)) ? over : over.parent;
    }

    private void indicate(HTMLElement element) {
        indicator.run();
        if (target != null) {
            indicator.setAttribute(element, "data-drop", side == INTO ? "into" : side == BEFORE ? "before" : "after");
            String shape = side == INTO ? "inset 0 0 0 2px" : side == BEFORE ? "inset 0 2px" : "inset 0 -2px";
            indicator.setStyle(element, "boxShadow", Text.join(shape, " var(--tealist-accent,Highlight)"));
        }
    }
}
