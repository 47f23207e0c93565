package dev.tealist.input;

import dev.tealist.browser.Events;
import dev.tealist.engine.Lines;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.JSObject;

/** The keyboard's place in a list, a grid or a table. The add-ons that need one share it. */
public final class SharedRowInput<T> extends ListboxInput<T> {
    /** A longer stretch of disabled rows is not crossed, as a key must not hang a list of billions. */
    private static final int MAX_SKIPPED = 100_000;

    private int users;

    private SharedRowInput(ViewParts<T> view) {
        super(view);
    }

    public static <T> SharedRowInput<T> acquire(ViewParts<T> view) {
        SharedRowInput<T> input = view.plugins().at(Rank.FOCUS) instanceof SharedRowInput<T> present
                ? present
                : new SharedRowInput<>(view);
        if (input.users++ == 0) {
            view.plugins().add(input);
        }
        return input;
    }

    public void release() {
        if (--users == 0) {
            plugins.remove(this);
        }
    }

    @Override
    public void arrived(int row) {
        if (!((isPopup() || choice().togglesOnClick()) && choice().isMultiple())) {
            choice().select(row, row, false);
        }
    }

    @Override
    public void clicked(JSObject event, int row) {
        if (choice().isDisabled(row)) {
            return;
        }
        if (isPopup()) {
            confirm(row, true, false);
        } else if (!choice().togglesOnClick()) {
            super.clicked(event, row);
        } else if (!choice().isMultiple() && choice().isSelected(row)) {
            choice().toggle(row);
        } else {
            pick(row, Events.flag(event, "shiftKey"), true);
        }
    }

    @Override
    public void doubleClicked(JSObject event, int row) {
        if (!isPopup()) {
            super.doubleClicked(event, row);
        }
    }

    @Override
    public void confirm(int row, boolean enter, boolean shift) {
        if (isPopup()) {
            pick(row, false, true);
        }
        super.confirm(row, enter, shift);
    }

    /** Goes to the first row that is not disabled, or to the last. */
    void enterRows(boolean atStart) {
        int row = restingPlace(atStart ? 0 : data.count() - 1, atStart ? 1 : -1);
        if (row >= 0) {
            moveTo(row, row, false, false);
        }
    }

    /** Disabled rows at an end are not reached, so it looks back from there. */
    @Override
    public int restingPlace(int row, int direction) {
        int found = firstEnabled(row, direction);
        return found < 0 ? firstEnabled(row, -direction) : found;
    }

    @Override
    public int arrowTarget(JSObject event, int row) {
        Lines lines = navigator.lines();
        int inline = Events.inlineArrow(event, elements.host());
        int along = elements.axis().horizontal() ? inline : Events.blockArrow(event);
        if (along == 0) {
            return inline != 0 && lines.columns() > 1 ? lines.beside(row, inline) : -1;
        }
        int target = lines.inLineWith(row, along);
        for (int skipped = 0;
                skipped < MAX_SKIPPED && choice().isDisabled(target) && lines.inLineWith(target, along) != target;
                skipped++) {
            target = lines.inLineWith(target, along);
        }
        return choice().isDisabled(target) ? row : target;
    }

    private int firstEnabled(int from, int direction) {
        for (int row = from; row >= 0 && row < data.count() && Math.abs(row - from) < MAX_SKIPPED; row += direction) {
            if (!choice().isDisabled(row)) {
                return row;
            }
        }
        return -1;
    }
}
