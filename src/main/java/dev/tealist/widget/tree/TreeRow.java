package dev.tealist.widget.tree;

import dev.tealist.browser.Dom;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Text;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** The inside of a tree's row: a toggle, a checkbox and the caller's content. It writes only what has changed. */
final class TreeRow {

    private static final int LEAF = 0;
    private static final int CLOSED = 1;
    private static final int OPEN = 2;
    private static final int LOADING = 3;
    private static final int FAILED = 4;

    private final HTMLElement content;
    private int depth = -1;

    private final HTMLElement element;
    private final HTMLElement mark;
    private final ViewElements elements;
    private final Cleanup widened = new Cleanup();
    private @Nullable HTMLElement checkbox;
    private int state = LEAF;
    private boolean selected;
    private boolean isMirrored;

    TreeRow(HTMLElement element, ViewElements elements) {
        this.elements = elements;
        this.element = element;
        Dom.style(element, "display", "flex");
        Dom.style(element, "alignItems", "center");
        content = elements.obtainPart(element, "div", "content", "flex:1;min-width:0");
        // A clipped element takes clicks only where it is painted, so the mark has a box around it.
        HTMLElement toggle = elements.createPart(element, "span", "toggle", "flex:none;width:1.25em;height:1.25em");
        mark = elements.createPart(toggle, "span", "arrow", "display:block;height:100%;forced-color-adjust:none");

        Dom.insertBefore(element, toggle, content);
    }

    <T> void show(Node<T> node, Outline<T> outline, TreeSettings<T> settings, boolean rightToLeft) {
        showPlace(node, outline.forest().shownSiblings(node));
        boolean open = outline.isExpanded(node);
        int branch = node.is(Node.FAILED) ? FAILED : !open ? CLOSED : node.is(Node.LAZY) ? LOADING : OPEN;
        showCheckbox(settings.checkboxes && !node.is(Node.NO_CHECKBOX));
        showState(outline.isBranch(node) ? branch : LEAF, open, rightToLeft);
        if (selected != node.is(Node.SELECTED)) {
            selected = !selected;
            takeWidthBack();
            Dom.style(element, "background", selected ? "var(--tealist-selected,Highlight)" : "");
            Dom.style(element, "color", selected ? "var(--tealist-selected-text,HighlightText)" : "");
        }
        Dom.updateAttribute(element, "aria-selected", selected ? "true" : settings.selects ? "false" : null);
        boolean disabled = node.is(Node.DISABLED);
        if (Dom.updateAttribute(element, "aria-disabled", disabled ? "true" : null)) {
            Dom.style(content, "opacity", disabled ? ".5" : "");
        }
        if (checkbox != null) {
            int check = node.check;
            Dom.updateAttribute(
                    element, "aria-checked", check == Node.MIXED ? "mixed" : check == Node.CHECKED ? "true" : "false");
            FormFields.setBox(checkbox, check == Node.CHECKED, check == Node.MIXED, disabled);
        }
    }

    /** A name that overflows its row needs the selection's colour behind all of it. */
    void widenIfSelected() {
        if (selected && element.getScrollWidth() > element.getClientWidth() + 1) {
            widened.setStyle(element, "minWidth", Text.pixels(element.getScrollWidth()));
            widened.setStyle(element, "boxSizing", "border-box");
        }
    }

    void takeWidthBack() {
        widened.run();
    }

    HTMLElement content() {
        return content;
    }

    int depth() {
        return depth;
    }

    private void showPlace(Node<?> node, int count) {
        if (depth != node.depth) {
            depth = node.depth;
            Dom.setAttribute(element, "aria-level", depth + 1);
            Dom.style(element, "paddingInlineStart", indentation(depth));
        }
        Dom.updateAttribute(element, "aria-posinset", node.position + 1);
        Dom.updateAttribute(element, "aria-setsize", count);
    }

    private void showState(int next, boolean open, boolean rightToLeft) {
        Dom.updateAttribute(element, "aria-expanded", next == LEAF ? null : open ? "true" : "false");
        if (state != next || isMirrored != rightToLeft) {
            state = next;
            isMirrored = rightToLeft;
            Dom.putAttribute(element, "aria-busy", next == LOADING ? "true" : null);
            Dom.putAttribute(element, "data-load", next == LOADING ? "loading" : next == FAILED ? "error" : null);
            Dom.style(
                    mark,
                    "background",
                    next == LEAF ? "" : next == FAILED ? "var(--tealist-error,#d22)" : "currentColor");
            Dom.style(mark, "transform", next == CLOSED && rightToLeft ? "scaleX(-1)" : "");
            Dom.style(mark, "clipPath", next == LEAF ? "" : shapeOf(next));
        }
    }

    /** Drawn, not written, so that it is no part of the row's text: a triangle, a dot, or an exclamation mark. */
    private static String shapeOf(int state) {
        if (state == CLOSED) {
            return "polygon(38% 28%,68% 50%,38% 72%)";
        }
        return state == OPEN
                ? "polygon(28% 38%,72% 38%,50% 68%)"
                : state == LOADING
                        ? "circle(12%)"
                        : "polygon(45% 20%,55% 20%,55% 60%,45% 60%,45% 68%,55% 68%,55% 80%,45% 80%)";
    }

    private void showCheckbox(boolean wanted) {
        if (wanted && checkbox == null) {
            checkbox = createCheckbox();
        } else if (!wanted && checkbox != null) {
            Dom.remove(Dom.asElement(checkbox.getParentNode()));
            checkbox = null;
            element.removeAttribute("aria-checked");
        }
    }

    /** The row is the control. The input only shows its state, and takes neither the focus nor the click. */
    private HTMLElement createCheckbox() {
        HTMLElement box = elements.createPart(element, "span", "checkbox", "flex:none;display:flex");
        HTMLElement input = elements.createPart(box, "input", "mark", "pointer-events:none");
        Dom.insertBefore(element, box, content);
        input.setAttribute("type", "checkbox");
        input.setAttribute("tabindex", "-1");
        input.setAttribute("aria-hidden", "true");
        return input;
    }

    /** Where room is short, the steps get smaller. A row keeps room for its text, and 40 levels can still be told apart. */
    @JSBody(
            params = "depth",
            script =
                    "return 'min(' + depth + ' * var(--tealist-indent,1.25em),' + 55 * depth / (depth + 3) + '% + ' + 1.5 * Math.min(depth, 40) + 'px)';")
    private static native String indentation(int depth);
}
