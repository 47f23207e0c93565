package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * An item that is in the DOM. It follows its item through changes of data.
 *
 * <p>A row's <em>place</em> is all the room that it takes along the scroll axis: its header if it has one, its
 * margins and its own box.
 */
public final class Row<T> {
    public static final int BATCH = 1;
    public static final int PASS = 2;

    /** {@link Change#GONE} once the item has been removed. */
    public int index;

    public @Nullable Row<T> next;
    public @Nullable RowElement<T> element;
    private @Nullable RowHeader<T> header;

    /** Its item, as the data last had it. Null until it has been rendered. */
    public @Nullable T item;
    /** Whether it must be rendered again even if its item is the same. */
    public boolean dirty;
    /** It has been given its element in this batch, and that has not been put in its place yet. */
    public boolean elementNew;

    public boolean needsRender;

    private boolean measured;
    /** Whether it was displayed but had nothing in it, when it was last measured. */
    public boolean empty;

    // The sizes of its border box, of the margin before that, and of its margin box.
    public double boxSize;
    public double marginStart;
    public double outerSize;
    /** How much of its place comes before its border box. NaN until it has been measured. */
    public double insetBeforeBox = Double.NaN;
    /** The size of its whole place. */
    public double extent;

    public boolean hasSelectedText;
    /** How long it has been asked to stay in the DOM: 0, or one of the constants here. */
    public int keptFor;
    /** While it is kept outside the rendered range: how far from the viewport's start it has been put. */
    public double offscreenStart;

    /** Null unless the user has entered something in it. */
    private @Nullable Sequence<EditedField> fields;

    /** Whether it is an edited row that is out of sight. */
    public boolean parked;
    /** For an edited row, the data in which its item was last found. */
    public @Nullable Items<T> lastData;

    public Row(int index) {
        this.index = index;
    }

    public boolean isPlaceholder() {
        return element != null && element.isPlaceholder();
    }

    /** Whether its element is this node, or has it. */
    public boolean contains(@Nullable JSObject node) {
        return element != null && Dom.contains(element.node(), node);
    }

    /** Like {@link #contains}, through shadow roots. */
    public boolean holds(JSObject node) {
        return element != null && Dom.holds(element.node(), node);
    }

    public @Nullable RowHeader<T> header() {
        return header;
    }

    public void setHeader(@Nullable RowHeader<T> header) {
        measured &= header == this.header;
        this.header = header;
    }

    public void scheduleRender(T item) {
        this.item = item;
        needsRender = true;
    }

    /** The item that is waiting to be rendered, if there is one. It is returned only once. */
    public @Nullable T takeScheduledItem() {
        T scheduled = needsRender ? item : null;
        measured &= !needsRender;
        needsRender = false;
        return scheduled;
    }

    /** Placeholders always do, because they take their size from the estimate. */
    public boolean needsMeasuring() {
        return index >= 0 && (!measured || isPlaceholder());
    }

    public void measureAgain() {
        measured = false;
    }

    /** Also marks it as measured. */
    public void setBox(double marginStart, double size, double marginEnd) {
        measured = true;
        this.marginStart = marginStart;
        boxSize = size;
        outerSize = marginStart + size + marginEnd;
    }

    public boolean isEdited() {
        return fields != null;
    }

    public Sequence<EditedField> fields() {
        return fields == null ? new Sequence<>() : fields;
    }

    /** {@code before} counts only if the field is new to the row. */
    public EditedField addField(HTMLElement field, JSObject before) {
        Sequence<EditedField> all = fields();
        fields = all;
        EditedField known = all.find(other -> other.element() == field);
        if (known == null) {
            known = new EditedField(field, before);
            all.add(known);
        }
        return known;
    }

    /** Call it before this part of the row is rendered, or for null all of it. */
    public void rememberFields(@Nullable HTMLElement part) {
        RowElement<T> own = element;
        fields().forEach(field -> {
            if (own != null && Dom.holds(part == null ? own.node() : part, field.element())) {
                field.remember(own.node());
            }
        });
    }

    /** Call it after the render. The row is no longer edited once it has none of the fields. */
    public void restoreFields() {
        RowElement<T> own = element;
        fields().removeIf(field -> own != null && !field.restore(own.node()));
    }

    public void endEditing() {
        fields = null;
        lastData = null;
    }
}
