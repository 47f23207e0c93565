package dev.tealist.input;

import dev.tealist.browser.Events;
import dev.tealist.engine.Lines;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.spi.Plugin;
import dev.tealist.view.AddOns;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The keyboard's place in a list, a grid or a table. The add-ons that need one share it. */
public final class SharedRowInput<T> extends ListboxInput<T> {
    /** A longer stretch of disabled rows is not crossed, as a key must not hang a list of billions. */
    private static final int MAX_SKIPPED = 100_000;

    @Nullable
    public SelectionPlugin<T> selecting;

    private int users;

    private SharedRowInput(View<T> view) {
        super(view);
    }

    public static <T> SharedRowInput<T> acquire(View<T> view) {
        Plugin<T> found = AddOns.find(view, feature -> feature instanceof SharedRowInput);
        SharedRowInput<T> cursor = found == null ? new SharedRowInput<>(view) : (SharedRowInput<T>) found;
        if (cursor.users++ == 0) {
            AddOns.attach(cursor);
        }
        return cursor;
    }

    public void release() {
        if (--users == 0) {
            AddOns.detach(this);
        }
    }

    @Override
    public boolean isMultiple() {
        return selecting != null && selecting.settings.multiple;
    }

    @Override
    public boolean isDisabled(int row) {
        return selecting != null && selecting.selected.isDisabled(row);
    }

    @Override
    public boolean hasText() {
        return selecting != null && selecting.settings.text != null;
    }

    @Override
    @Nullable
    public String textAt(int row) {
        T item = isDisabled(row) ? null : view.items.get(row);
        return item == null || selecting == null || selecting.settings.text == null
                ? null
                : selecting.settings.text.apply(item);
    }

    @Override
    public void select(int from, int to, boolean adding) {
        if (selecting != null) {
            selecting.select(Math.min(from, to), Math.max(from, to) + 1, adding);
        }
    }

    @Override
    public void toggle(int row) {
        if (selecting != null) {
            selecting.toggle(row);
        }
    }

    @Override
    public void activate(int row) {
        T item = view.items.get(row);
        if (item != null && selecting != null && selecting.settings.onActivate != null) {
            selecting.settings.onActivate.accept(item, row);
        }
    }

    @Override
    public void arrived(int row) {
        select(row, row, false);
    }

    /** Disabled rows at an end are not reached, so it looks back from there. */
    @Override
    public int restingPlace(int row, int direction) {
        int found = firstEnabled(row, direction);
        return found < 0 ? firstEnabled(row, -direction) : found;
    }

    @Override
    public int arrowTarget(JSObject event, int row) {
        Lines lines = view.navigator.lines;
        int inline = Events.inlineArrow(event, view.host());
        int along = view.axis.horizontal() ? inline : Events.blockArrow(event);
        if (along == 0) {
            return inline != 0 && lines.columns > 1 ? lines.beside(row, inline) : -1;
        }
        int target = lines.inLineWith(row, along);
        for (int skipped = 0;
                skipped < MAX_SKIPPED && isDisabled(target) && lines.inLineWith(target, along) != target;
                skipped++) {
            target = lines.inLineWith(target, along);
        }
        return isDisabled(target) ? row : target;
    }

    private int firstEnabled(int from, int direction) {
        for (int row = from;
                row >= 0 && row < view.items.size() && Math.abs(row - from) < MAX_SKIPPED;
                row += direction) {
            if (!isDisabled(row)) {
                return row;
            }
        }
        return -1;
    }
}
