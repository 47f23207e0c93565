package dev.tealist.spi;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.Runs;
import dev.tealist.data.Sequence;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * What a view can have only one of. Whoever provides it puts it here. The interfaces' defaults are for a view that has
 * none, and they also keep TeaVM from calling the one real implementation directly, which would link it for everyone.
 */
public final class ViewSlots<T> {
    /** It is there before the first pass. */
    @SuppressWarnings("NullAway.Init")
    public RowLayout<T> layout;

    private final None<T> none = new None<>();

    public RowOwner<T> rowOwner = none;
    public Loader<T> loader = none;
    public Edits<T> edits = none;
    public Placeholders<T> placeholders = none;
    public Follower follower = none;
    public StickyRows<T> stickyRows = none;

    public Departures<T> departures = none;
    public Headers headers = none;
    public Columns<T> columns = none;
    public CellNavigation cellNavigation = none;
    public Reopener reopener = none;

    public interface Loader<T> {
        /** Whether more rows may still be loaded, so that it is too early to show the empty notice. */
        default boolean expectsRows() {
            return false;
        }

        /** Whether the data goes on beyond one of its edges, so that its true length is not known. */
        default boolean hasMore() {
            return false;
        }

        /** Whether what the change adds at that edge was there all along, and has only now been loaded. */
        default boolean isHistory(Change change, boolean atEnd) {
            return change.cause() == (atEnd ? Change.Cause.LOAD_AFTER : Change.Cause.LOAD_BEFORE);
        }

        /** Whether there are no rows because a load has failed. */
        default boolean hasFailed() {
            return false;
        }

        /** What to show in place of the empty notice, while that is so. */
        default @Nullable HTMLElement errorNotice() {
            return null;
        }

        /** The new data that the rows stand in for. */
        default @Nullable Items<T> comingItems() {
            return null;
        }

        /** True if it takes this new data, to show it once its first rows have come. */
        default boolean holdBack(Items<T> items) {
            return false;
        }
    }

    /** Keeps what the user enters in rows. */
    public interface Edits<T> {
        /** The rows in which the user has entered something, in order of index. The parked ones are not in the {@link RowList}. */
        default Sequence<Row<T>> all() {
            return new Sequence<>();
        }

        /** Those of them that may need rendering, because the data has changed since the last batch. */
        default Sequence<Row<T>> dirty() {
            return all();
        }

        /** How many of them are in the page before this index, parked or not. */
        default int countBefore(int index) {
            return 0;
        }

        /** The nearest parked element that must come before the row with this index. */
        default @Nullable HTMLElement parkedBefore(int index) {
            return null;
        }

        /** All rows have followed the change by their indexes. Edited ones that have lost theirs are found by key. */
        default void follow(Change change) {}

        default void itemChanged(Row<T> row, Change change) {}

        /** Parks the edited rows that do not stay, and brings back the parked ones that the range or the list has a place for. */
        default void startBatch(IndexRange range, Predicate<Row<T>> stays) {}

        /** False if the user is at work in this part of the row. */
        default boolean mayRender(Row<T> row, HTMLElement part, boolean forNewIndex) {
            return true;
        }

        /** The rows have been rendered, and the focus is back. Puts in what the user has entered. */
        default void endBatch() {}

        /** Has {@code releaseAll} take the elements of the parked rows too. Edited rows get new ones, with what was entered. */
        default void replaceElements(Runnable releaseAll) {
            releaseAll.run();
        }
    }

    public interface Placeholders<T> {
        /** Whether new rows should be placeholders for now, even if their items are there. */
        default boolean areWanted() {
            return false;
        }

        /** Makes a new element the placeholder of this row. */
        default void fill(HTMLElement element, int index) {}
    }

    /** Keeps an end in view. */
    public interface Follower {
        /** It is called as soon as the scroll is read, which may be before an edit and between passes. */
        default void userScrolled(boolean forward) {}

        /** May set the scroll destination, and returns true if it did. It is called before a layout and after it. */
        default boolean chooseDestination() {
            return false;
        }

        /** Whether it is scrolling to the end, so that the view should report being there already. */
        default boolean isHeadingForEnd() {
            return false;
        }
    }

    /** Rows that stick to the viewport. Their provider places them. */
    public interface StickyRows<T> {
        /** Whether anything sticks. CSS does that by layout alone, so the window cannot be moved by a transform. */
        default boolean areInUse() {
            return false;
        }

        default boolean contains(Row<T> row) {
            return false;
        }

        /** A row before the rendered range that may be stuck, or -1. */
        default int lastBeforeRange() {
            return -1;
        }

        /** How many pixels at the viewport's start are covered when this row, or its header, is scrolled there. */
        default double coverAt(int index, boolean ofHeader) {
            return 0;
        }
    }

    public interface Departures<T> {
        /** May take the element of a row that is leaving. If it returns true, it must release and remove the element. */
        default boolean adopt(Row<T> row, RowElement<T> element) {
            return false;
        }
    }

    /** Whoever gives rows a {@link RowHeader}. */
    public interface Headers {
        /** The group whose header stands before this row while that range is rendered, or null. */
        default @Nullable Object groupBefore(int index, IndexRange range) {
            return null;
        }

        /** Adds their room to the sizes that rows which have not been measured are taken to have. */
        default Baseline addTo(Baseline baseline) {
            return baseline;
        }
    }

    /** A table's columns, by the order in which they are shown. */
    public interface Columns<T> {
        /** 0 unless the view is a table. */
        default int columnCount() {
            return 0;
        }

        /** The cell's value as text. Null if that is no text, number or date, so that only the rendered cell can tell. */
        default @Nullable String textOf(T item, int column) {
            return null;
        }

        /** Has these rows in the page, with all their cells, until {@code undo} runs. */
        default void renderWhole(Runs rows, Cleanup undo) {}

        /** Has this column in the page wherever the table is scrolled to, in place of the last that was named. -1 is none. */
        default void keepColumn(int column) {}

        /** Scrolls sideways as little as it takes to show it. */
        default void revealColumn(int column) {}

        /** Adds the sort and the widths to a state that is being saved. */
        default void saveTo(JSObject state) {}

        /** Takes them from a saved state that has them. True if the application is about to be asked for data in that order. */
        default boolean restoreFrom(JSObject state) {
            return false;
        }
    }

    public interface CellNavigation {
        /** Row -1 is the titles. */
        default void focusCell(int row, int column) {
            Faults.expectType(
                    false,
                    "a table whose cells are focused",
                    "one with a selection and cell navigation",
                    Js.of("one without"));
        }
    }

    public interface Reopener {
        /** The option {@code initial} has been given again. The place is null if a plugin has read it. */
        default void reopenAt(@Nullable Destination place) {
            Faults.warn("initial applies only to a new view: call restoreState or scrollToIndex instead");
        }
    }

    private static final class None<T>
            implements Reopener,
                    RowOwner<T>,
                    Edits<T>,
                    Loader<T>,
                    Placeholders<T>,
                    Follower,
                    StickyRows<T>,
                    Departures<T>,
                    Headers,
                    Columns<T>,
                    CellNavigation {}
}
