package dev.tealist.input;

import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Choosing rows by pointer and keyboard, as in a list box.  Its {@link RowChoice} keeps what has been chosen. */
public abstract class ListboxInput<T> extends RovingFocus<T> {
    private final TypeAhead typeAhead = new TypeAhead();

    /** The row that a range starts from. */
    private int pivot = -1;
    /** Its key, and its source's scope. The key tells where it is after a server's sort. */
    private @Nullable Object pivotKey;

    private @Nullable Object pivotScope;

    /** A finger has no Ctrl key. Not every browser tells in the click what made it. */
    private boolean pressedByFinger;

    public ListboxInput(ViewParts<T> view) {
        super(view);
        HTMLElement spacer = elements.spacer();
        cleanup.handle(spacer, "click", event -> {
            int row = rowOf(event);
            if (row >= 0) {
                focusRow(row);
                clicked(event, row);
            }
        });
        cleanup.listen(
                spacer, "pointerdown", event -> pressedByFinger = Js.isText(Js.get(event, "pointerType"), "touch"));
        cleanup.handle(spacer, "dblclick", event -> {
            int row = rowOf(event);
            if (row >= 0 && !isOnCheckbox(event)) {
                doubleClicked(event, row);
            }
        });
        cleanup.handle(spacer, "mousedown", event -> {
            // It would select the text between the rows as well.
            if (Events.flag(event, "shiftKey") && choice().isMultiple() && rowOf(event) >= 0) {
                Events.cancel(event);
            }
        });
    }

    /** The row that an arrow leads to, which may be the same; or -1 if the key is no arrow of this view's. */
    public abstract int arrowTarget(JSObject event, int row);

    /** The keyboard has moved the focus, with neither Shift nor Ctrl. */
    public void arrived(int row) {}

    public void clicked(JSObject event, int row) {
        if (!choice().isDisabled(row)) {
            pick(row, Events.flag(event, "shiftKey"), Events.command(event) || pressedByFinger);
        }
    }

    public void doubleClicked(JSObject event, int row) {
        if (!choice().isDisabled(row)) {
            choice().activate(row);
        }
    }

    /** The row nearest to this one that the focus may rest on, looking one way first; or -1. */
    int restingPlace(int row, int direction) {
        return row;
    }

    @Override
    public boolean keyPressed(JSObject event, int row) {
        int count = data.count();
        if (choice().hasText() && typeAhead.takes(event)) {
            int found = typeAhead.find(event, row, count, choice()::textAt);
            if (found >= 0) {
                moveTo(found, row, false, false);
            }
            return true;
        }
        boolean shift = Events.flag(event, "shiftKey");
        boolean command = Events.command(event);
        int target = Events.flag(event, "altKey") ? -1 : targetOf(event, row);
        if (target >= 0) {
            typeAhead.reset();
            int resting = restingPlace(target, target < row ? -1 : 1);
            moveTo(resting < 0 ? row : resting, row, shift, command);
        } else if (command && choice().isMultiple() && Events.isLetter(event, "A")) {
            choice().selectAll();
        } else if (Events.isKey(event, " ") || Events.isKey(event, "Enter")) {
            goTo(row);
            if (!choice().isDisabled(row)) {
                confirm(row, Events.isKey(event, "Enter"), shift);
            }
        } else {
            return false;
        }
        return true;
    }

    /** Enter, or else Space. */
    public void confirm(int row, boolean enter, boolean shift) {
        if (enter) {
            choice().activate(row);
        } else {
            pick(row, shift, true);
        }
    }

    public final void pick(int row, boolean range, boolean adding) {
        if (range && choice().isMultiple() && findPivot()) {
            choice().select(pivot, row, adding);
            return;
        }
        setPivot(row);
        if (adding && choice().isMultiple()) {
            choice().toggle(row);
        } else {
            choice().select(row, row, false);
        }
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        super.followEdit(change, old);
        pivot = pivot < 0 || (change.replacesAll() && data.items().isRemote()) ? -1 : change.newIndex(pivot);
    }

    /** The key of the row that a range counts from. Null if that was not loaded. */
    public final @Nullable Object pivotKey() {
        return pivotKey;
    }

    private void setPivot(int row) {
        T item = data.items().get(row);
        pivot = row;
        pivotKey = item == null || data.items().isGenerated() ? null : data.keyOf(item);
        pivotScope = data.items().scope();
    }

    /** False if there is none. Its index stays -1 if it is on a source's page that is not in memory. */
    private boolean findPivot() {
        Object key = pivotKey;
        T item = pivot < 0 ? null : data.items().get(pivot);
        if (key != null
                && !data.items().isGenerated()
                && (pivot < 0 || (item != null && !key.equals(data.keyOf(item))))) {
            pivot = editor.indexOfKey(key);
        }
        return pivot >= 0
                || (key != null
                        && pivotScope != null
                        && pivotScope.equals(data.items().scope())
                        && !data.items().isComplete());
    }

    final void moveTo(int target, int from, boolean shift, boolean command) {
        goTo(target);
        if (shift && choice().isMultiple()) {
            if (!findPivot()) {
                setPivot(from);
            }
            choice().select(pivot, target, command);
        } else if (!command) {
            setPivot(target);
            arrived(target);
        }
    }

    /** The row that a key leads to, or -1 if it is not one that moves. */
    public final int targetOf(JSObject event, int row) {
        int last = data.count() - 1;
        int page = Events.isKey(event, "PageDown") ? 1 : Events.isKey(event, "PageUp") ? -1 : 0;
        if (page != 0) {
            passes.flush();
            rows.updateEstimates();
            double extent = navigator.lines().extentOf(row);
            double distance = Math.max(extent, viewport.size - viewport.cover - extent);
            int target = sizes.indexAt(sizes.offsetOf(row) + page * distance);
            return Math.max(0, Math.min(last, target == row && row < last ? row + page : target));
        }
        return Events.isKey(event, "Home") ? 0 : Events.isKey(event, "End") ? last : arrowTarget(event, row);
    }

    private int rowOf(JSObject event) {
        int row = rows.indexOfNode(Events.target(event));
        HTMLElement element = row < 0 ? null : rows.elementAt(row);
        boolean isOthers = element == null
                || Events.flag(event, "defaultPrevented")
                || Events.within(event, "[data-part=detail]", element) != null
                || (Events.inControl(event, element) && !isOnCheckbox(event));
        return isOthers ? -1 : row;
    }

    private static boolean isOnCheckbox(JSObject event) {
        return Events.matches(Events.target(event), "input[data-part=checkbox]");
    }
}
