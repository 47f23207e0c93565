package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.RowClass;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The DOM node of a row, a placeholder or a header. It remembers what was last written to the node, so that
 * nothing is written twice.
 */
public class RowElement<T> {
    public static final String PARKED_RULE = "[data-tealist] [data-parked]{display:none!important}";

    private HTMLElement node;
    private final boolean isPlaceholder;
    private final Object kind;

    private @Nullable T item;
    private int renderedIndex;
    private @Nullable ElementAction<? super T> release;

    private @Nullable RowClass<T> classedBy;
    private int classedIndex;
    private String classes = "";

    private double fixedSize = -1;
    private double shift;
    private boolean observed;
    private boolean edited;
    private boolean inForm = true;
    private @Nullable Object parts;

    protected RowElement(HTMLElement node, boolean isPlaceholder, Object kind) {
        this.node = node;
        this.isPlaceholder = isPlaceholder;
        this.kind = kind;
    }

    public static <T> RowElement<T> forRow(HTMLElement node, Object kind) {
        return new RowElement<>(node, false, kind);
    }

    public static <T> RowElement<T> forPlaceholder(HTMLElement node, int index) {
        RowElement<T> element = new RowElement<>(node, true, new Object());
        element.renderedIndex = index;
        return element;
    }

    public HTMLElement node() {
        return node;
    }

    /** For an element that has left, and whose node is a framework's to remove. */
    protected final void replaceNode(HTMLElement copy) {
        node = copy;
    }

    /** The node of an element that has left its row, for the view to move and remove as it likes. */
    public HTMLElement takeNode() {
        return node;
    }

    public boolean isPlaceholder() {
        return isPlaceholder;
    }

    public boolean isOfKind(Object other) {
        return kind.equals(other);
    }

    /** The item that it was last rendered with. */
    public @Nullable T item() {
        return item;
    }

    /** The index that the item had then. */
    public int renderedIndex() {
        return renderedIndex;
    }

    /** Call it before rendering. {@code release} is called when the element stops showing this item. */
    public void assign(T item, int index, @Nullable ElementAction<? super T> release) {
        this.item = item;
        this.release = release;
        renderedIndex = index;
        // Rendering may overwrite the style and the classes.
        fixedSize = -1;
        classedIndex = -1;
    }

    public void releaseItem() {
        T shown = item;
        item = null;
        if (shown != null && release != null) {
            release.apply(node, shown);
        }
    }

    /** Replaces the classes that {@code rowClass} gave it last time, and leaves any others. */
    public void updateClasses(@Nullable RowClass<T> rowClass, int index) {
        if (item != null && (rowClass != classedBy || (rowClass != null && index != classedIndex))) {
            String old = classes;
            classedBy = rowClass;
            classedIndex = index;
            classes = rowClass == null ? "" : rowClass.classOf(item, index);
            Dom.swapClasses(node, old, classes);
        }
    }

    public void setIndex(int index) {
        Dom.updateAttribute(node, "data-index", index);
    }

    /** Writes {@code data-index}, and the row's place among this many, which is -1 if that is not known. */
    public void setPosition(int index, int count, boolean inOrderedList) {
        setIndex(index);
        Dom.updateAttribute(node, "aria-setsize", count);
        if (Dom.updateAttribute(node, "aria-posinset", index + 1) && inOrderedList) {
            Dom.setAttribute(node, "value", index + 1);
        }
    }

    /** The size that it has been set to, or -1. */
    public double fixedSize() {
        return fixedSize;
    }

    public void fixSize(Axis axis, double size) {
        if (fixedSize != size) {
            fixedSize = size;
            Dom.stylePx(node, axis.size(), size);
            Dom.style(node, "boxSizing", "border-box");
            Dom.style(node, axis.margins(), "0");
        }
    }

    public void freeSize(Axis axis) {
        fixedSize = -1;
        Dom.style(node, axis.size(), "");
        Dom.style(node, "boxSizing", "");
        Dom.style(node, axis.margins(), "");
    }

    /** Takes back its fixed size and its shift. */
    public void unstyle(Axis axis) {
        if (fixedSize >= 0) {
            freeSize(axis);
        }
        shift(axis, 0);
    }

    public boolean isShifted() {
        return shift != 0;
    }

    /** Shifts it this far from its place in the flow. */
    public void shift(Axis axis, double distance) {
        if (Math.abs(axis.sign() * distance - shift) > 0.01) {
            shift = axis.sign() * distance;
            Dom.style(node, "position", distance == 0 ? "" : "relative");
            // Not the logical inset: a row may have a direction of its own.
            Dom.stylePx(node, axis.horizontal() ? "left" : "top", shift);
        }
    }

    public boolean isObserved() {
        return observed;
    }

    public void setObserved(boolean observed) {
        this.observed = observed;
    }

    /** Whether the user has entered something in it, so that it must never show another item. */
    public boolean isEdited() {
        return edited;
    }

    public void markEdited() {
        edited = true;
        Dom.updateAttribute(node, "data-edited", "");
    }

    public void setParked(boolean now) {
        Dom.updateFlag(node, "data-parked", now);
        if (now) {
            node.removeAttribute("data-index");
        }
    }

    /** False for a parked element that is kept out of the page. */
    public boolean isInForm() {
        return inForm;
    }

    public void setInForm(boolean now) {
        inForm = now;
        if (!now) {
            Dom.remove(node);
        }
    }

    /** What the layout remembers about the node's inner structure or style. */
    public @Nullable Object parts() {
        return parts;
    }

    public void setParts(@Nullable Object parts) {
        this.parts = parts;
    }
}
