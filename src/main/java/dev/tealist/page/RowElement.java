package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.RowClass;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The DOM node of a row, a placeholder or a group header. It remembers what was last written to the node, so that
 * nothing is written twice.
 */
public final class RowElement<T> {
    private static final int ROW = 0;
    private static final int PLACEHOLDER = 1;
    private static final int HEADER = 2;
    private static final int NO_TAB_INDEX = 1;

    private final HTMLElement node;
    private final int type;
    private final Object kind;

    private @Nullable T item;
    private int renderedIndex;
    private @Nullable ElementAction<? super T> release;

    private @Nullable RowClass<T> classedBy;
    private int classedIndex;
    private String classes = "";

    private int labelledIndex = -1;
    private double ariaNumber;
    private int tabIndex = NO_TAB_INDEX;
    private double fixedSize = -1;
    private int layer;
    private boolean stuck;
    private double shift;
    private boolean observed;
    private @Nullable JSObject animation;
    private @Nullable Object parts;
    private @Nullable RowElement<T> nextInPool;

    private RowElement(HTMLElement node, int type, Object kind) {
        this.node = node;
        this.type = type;
        this.kind = kind;
    }

    public static <T> RowElement<T> forRow(HTMLElement node, Object kind) {
        return new RowElement<>(node, ROW, kind);
    }

    public static <T> RowElement<T> forPlaceholder(HTMLElement node, int index) {
        RowElement<T> element = new RowElement<>(node, PLACEHOLDER, new Object());
        element.renderedIndex = index;
        return element;
    }

    public static <T> RowElement<T> forHeader(HTMLElement node, Object group) {
        return new RowElement<>(node, HEADER, group);
    }

    public HTMLElement node() {
        return node;
    }

    public boolean isPlaceholder() {
        return type == PLACEHOLDER;
    }

    public boolean isHeader() {
        return type == HEADER;
    }

    /** A header's kind is its group. */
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

    /** Writes {@code data-index}. True if it has changed. */
    public boolean setIndex(int index) {
        boolean changed = labelledIndex != index;
        if (changed) {
            labelledIndex = index;
            Dom.setAttribute(node, "data-index", index);
        }
        return changed;
    }

    public void setSetSize(int count) {
        if (ariaNumber != count) {
            ariaNumber = count;
            Dom.setAttribute(node, "aria-setsize", count);
        }
    }

    /** For a table's row, which has this in place of a set size. */
    public void setRowNumber(double number) {
        if (ariaNumber != number) {
            ariaNumber = number;
            Dom.setAttribute(node, "aria-rowindex", number);
        }
    }

    public void setTabIndex(int index) {
        if (tabIndex != index) {
            tabIndex = index;
            Dom.setAttribute(node, "tabindex", index);
        }
    }

    public void removeTabIndex() {
        tabIndex = NO_TAB_INDEX;
        node.removeAttribute("tabindex");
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

    public boolean isShifted() {
        return shift != 0;
    }

    /** Sticks it at this distance from the scroller's start, or else shifts it this far from its place in the flow. */
    public void position(Axis axis, boolean sticks, double distance) {
        place(axis, sticks ? 1 : 0, distance);
    }

    /** Sticks it, above the other elements that stick. */
    public void pin(Axis axis, double distance) {
        place(axis, 2, distance);
    }

    public void setStuck(boolean now) {
        if (stuck != now) {
            stuck = now;
            Dom.putAttribute(node, "data-stuck", now ? "" : null);
        }
    }

    /** The layer is the z-index of an element that sticks, and otherwise 0. */
    private void place(Axis axis, int newLayer, double distance) {
        if (newLayer != layer || Math.abs(distance - shift) > 0.01) {
            boolean sticks = newLayer > 0;
            if (newLayer != layer) {
                Dom.style(node, "zIndex", newLayer == 2 ? "2" : sticks ? "1" : "");
                setStuck(false);
            }
            layer = newLayer;
            shift = distance;
            Dom.style(node, "position", sticks ? "sticky" : distance == 0 ? "" : "relative");
            // Not the logical inset: a row may have a direction of its own.
            Dom.stylePx(node, axis.start(), distance);
        }
    }

    public boolean isObserved() {
        return observed;
    }

    public void setObserved(boolean observed) {
        this.observed = observed;
    }

    public void setAnimation(JSObject animation) {
        this.animation = animation;
    }

    public void cancelAnimation() {
        if (animation != null) {
            Dom.cancelAnimation(animation);
        }
    }

    /** What the layout remembers about the node's inner structure or style. */
    public @Nullable Object parts() {
        return parts;
    }

    public void setParts(@Nullable Object parts) {
        this.parts = parts;
    }

    @Nullable
    RowElement<T> nextInPool() {
        return nextInPool;
    }

    void setNextInPool(@Nullable RowElement<T> next) {
        nextInPool = next;
    }
}
