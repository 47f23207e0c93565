package dev.tealist.widget.tree;

import dev.tealist.browser.Events;
import dev.tealist.data.Change;
import dev.tealist.input.ListboxInput;
import dev.tealist.input.RowChoice;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The WAI-ARIA tree pattern. The arrows move the focus alone, and Space and Enter select. */
final class TreeInput<T> extends ListboxInput<T> {
    private final TreeController<T> tree;

    private final Outline<T> outline;

    /** The focused row's node, which is needed once its row has gone. */
    private @Nullable Node<T> node;

    TreeInput(TreeController<T> tree) {
        super(tree.handle().parts());
        this.tree = tree;
        outline = tree.outline();
        setChoice(new Choice());
    }

    @Override
    public void confirm(int row, boolean enter, boolean shift) {
        Node<T> chosen = outline.nodeAt(row);
        if (!enter && tree.settings().checkboxes && !chosen.is(Node.NO_CHECKBOX)) {
            tree.checks().toggle(chosen);
            return;
        }
        pick(row, shift, !enter);
        // A listener may have changed the rows.
        if (enter && !passes.isDestroyed() && outline.rowOf(chosen) >= 0) {
            choice().activate(outline.rowOf(chosen));
        }
    }

    @Override
    public void clicked(JSObject event, int row) {
        Node<T> clicked = outline.nodeAt(row);
        if (isOn(event, "[data-part=checkbox]")) {
            tree.checks().toggle(clicked);
        } else if (outline.isBranch(clicked) && (isOn(event, "[data-part=toggle]") || !tree.settings().selects)) {
            tree.expansion().toggle(clicked);
        } else {
            super.clicked(event, row);
        }
    }

    @Override
    public void doubleClicked(JSObject event, int row) {
        if (!isOn(event, "[data-part=checkbox],[data-part=toggle]")
                && (tree.settings().selects || tree.settings().onActivate != null)) {
            super.doubleClicked(event, row);
        }
    }

    @Override
    public boolean keyPressed(JSObject event, int row) {
        Node<T> current = outline.nodeAt(row);
        int inline = Events.inlineArrow(event, elements.host());
        if (Events.isKey(event, " ") && Events.command(event) && choice().isMultiple()) {
            // Space alone may be for the checkbox.
            goTo(row);
            if (!choice().isDisabled(row)) {
                pick(row, false, true);
            }
        } else if (Events.flag(event, "altKey")
                && tree.settings().onMove != null
                && (inline != 0 || Events.blockArrow(event) != 0)) {
            focusRow(row);
            moveByKey(current, inline, Events.blockArrow(event));
            goTo(index());
        } else if (Events.isKey(event, "*")) {
            goTo(row);
            tree.expansion().expandSiblings(current);
        } else if (inline != 0
                && !Events.flag(event, "altKey")
                && outline.isBranch(current)
                && outline.isExpanded(current) == (inline < 0)) {
            goTo(row);
            tree.expansion().toggle(current);
        } else {
            return super.keyPressed(event, row);
        }
        return true;
    }

    @Override
    public int arrowTarget(JSObject event, int row) {
        Node<T> current = outline.nodeAt(row);
        int inline = Events.inlineArrow(event, elements.host());
        if (inline < 0) {
            return current.parent == null ? row : outline.rowOf(current.parent);
        }
        if (inline > 0) {
            return current.shownChildren > 0 ? row + 1 : row;
        }
        int step = Events.blockArrow(event);
        return step == 0 ? -1 : Math.max(0, Math.min(outline.size() - 1, row + step));
    }

    @Override
    public void decorateRows() {
        super.decorateRows();
        node = index() < 0 ? null : outline.nodeAt(index());
    }

    /** The nearest of its ancestors that shows. */
    @Override
    public int successor(Change change) {
        Node<T> showing = null;
        for (Node<T> old = node == null ? null : node.parent; old != null && showing == null; old = old.parent) {
            showing = outline.forest().find(old.key);
        }
        for (Node<T> step = showing; step != null; step = step.parent) {
            showing = !outline.passesFilter(step) ? step.parent : outline.isExpanded(step) ? showing : step;
        }
        return showing == null ? super.successor(change) : outline.rowOf(showing);
    }

    /** Up or down among its siblings, out to after its parent, or in to the end of the sibling before it. */
    private void moveByKey(Node<T> moved, int inline, int block) {
        Forest<T> forest = outline.forest();
        Node<T> parent = moved.parent;
        Node<T> before = shownSibling(moved, -1);
        Node<T> passed = block > 0 ? shownSibling(moved, 1) : block < 0 ? before : null;
        if (passed != null) {
            tree.moves().move(moved, parent, forest.indexOf(passed));
        } else if (inline < 0 && parent != null) {
            tree.moves().move(moved, parent.parent, forest.indexOf(parent) + 1);
        } else if (inline > 0 && before != null) {
            tree.moves().move(moved, before, forest.childCount(before));
        }
    }

    /** The nearest in that direction that the filter does not hide. */
    private @Nullable Node<T> shownSibling(Node<T> of, int direction) {
        Node<T> found = null;
        Node<T> sibling = direction > 0 ? of.next : outline.forest().childAt(of.parent, 0);
        for (; sibling != null && sibling != of && (found == null || direction < 0); sibling = sibling.next) {
            found = outline.passesFilter(sibling) ? sibling : found;
        }
        return found;
    }

    private boolean isOn(JSObject event, String selector) {
        return Events.within(event, selector, elements.window()) != null;
    }

    private final class Choice extends RowChoice {
        @Override
        public boolean selects() {
            return true;
        }

        @Override
        public boolean isMultiple() {
            return tree.settings().multiple;
        }

        @Override
        public boolean isSelected(int row) {
            return outline.nodeAt(row).is(Node.SELECTED);
        }

        @Override
        public int firstSelected() {
            return tree.selection().keys().size() == 0 ? -1 : outline.find(this::isSelected);
        }

        @Override
        public boolean isDisabled(int row) {
            return outline.nodeAt(row).is(Node.DISABLED);
        }

        @Override
        public String textAt(int row) {
            return tree.settings().text.apply(outline.get(row));
        }

        @Override
        public void select(int from, int to, boolean adding) {
            if (tree.settings().selects) {
                tree.selection().setRows(from, to, adding);
            }
        }

        @Override
        public void toggle(int row) {
            tree.selection().toggle(outline.nodeAt(row));
        }

        @Override
        public void activate(int row) {
            if (tree.settings().onActivate == null) {
                tree.expansion().toggle(outline.nodeAt(row));
            } else {
                tree.settings().onActivate.accept(outline.get(row));
            }
        }

        @Override
        public void selectAll() {
            select(0, outline.size() - 1, true);
        }

        @Override
        public boolean hasText() {
            return true;
        }
    }
}
