package dev.tealist.spi;

import dev.tealist.page.RowElement;
import dev.tealist.page.RowList;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The rows that are in the DOM. */
public interface RowAccess<T> {

    /** In DOM order. Only the {@link RowOwner} changes it. */
    RowList<T> list();

    /** Fills {@link ViewSlots#edits}, unless that has been done. */
    void keepEdits();

    /** Makes the view its own {@link RowOwner}, unless a framework renders its elements. */
    void usePool();

    /** If the edit that is under way removes the focused row, has this one take the focus. */
    void setFocusSuccessor(int index);

    @Nullable
    HTMLElement elementAt(int index);

    /** The index of the row that contains this node, or -1. */
    int indexOfNode(JSObject node);

    /** The visible rows and the overscan. Any other row in the DOM is offscreen, and is there because it is kept. */
    IndexRange range();

    /** Has this row in the DOM wherever the range is. It holds for this pass, so call it from {@link Plugin#beforeLayout}. */
    void keep(int index);

    /** The distance from the start of a row's place to the row itself: its group's header and its margin. */
    double insetBeforeBoxOf(int index);

    /** Drops the elements that wait to be reused. Call it when attributes that they carry no longer apply. */
    void dropSpares();

    void stopObserving(RowElement<T> element);

    /** Brings the estimates up to date with the settings, so that offsets can be read between passes. */
    void updateEstimates();

    /** Has the rows that have not been measured estimated anew. */
    void invalidateEstimates();
}
