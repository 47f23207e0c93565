package dev.tealist.view;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.spi.Part;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import dev.tealist.types.Edge;
import dev.tealist.types.IndexRange;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The methods of a list, a grid and a table, with their checks. The Java and the JavaScript API both call these. */
public final class ViewHandle<T> extends Part<T> {
    private static final int MAX_LISTED = 1 << 24;

    private final View<T> view;

    public ViewHandle(View<T> view) {
        super(view.parts());
        this.view = view;
    }

    public ViewParts<T> parts() {
        return view.parts();
    }

    public Layout<T> layout() {
        return view.layout();
    }

    public HTMLElement host() {
        return elements.host();
    }

    public int count() {
        return data.count();
    }

    public IndexRange visibleRange() {
        passes.flush();
        return navigator.visible();
    }

    public IndexRange renderedRange() {
        passes.flush();
        return navigator.rendered();
    }

    public double scrollOffset() {
        passes.flush();
        return navigator.scrollOffset();
    }

    public double totalSize() {
        updateSizes();
        return sizes.total() + viewport.before + viewport.after;
    }

    public boolean isAtEnd() {
        passes.flush();
        return slots.follower.isHeadingForEnd() || navigator.isNearEnd(data.settings().atEndThreshold);
    }

    public boolean isScrolling() {
        passes.flush();
        return scrolling.isScrolling();
    }

    /** Goes through the items in order. Of a source, they are those in memory. */
    public void forEachItem(Consumer<T> action) {
        boolean listable = data.items().isEditable() || data.items().isRemote() || count() <= MAX_LISTED;
        Faults.expectRange(listable, "a count whose items are listed", "at most 2^24", count());
        data.items().forEach(action);
    }

    public @Nullable T itemAt(int index) {
        return index >= 0 && index < count() ? data.items().get(index) : null;
    }

    public int indexOfKey(Object key) {
        if (data.isKeyedByIndex()) {
            int index = data.toIndex(key);
            return index < count() ? index : -1;
        }
        return editor.indexOfKey(key);
    }

    public int indexOfItem(T item) {
        return indexOfKey(data.keyOf(item));
    }

    /** For a JavaScript number or string, which may be a key or an item. */
    public int indexOfKeyOrItem(T value) {
        int index = indexOfKey(value);
        boolean settled = index >= 0 || data.settings().key == null;
        return settled ? index : data.items().find(other -> data.items().holds(other, value));
    }

    public @Nullable HTMLElement elementAt(int index) {
        passes.flush();
        return index < 0 ? null : rows.elementAt(index);
    }

    public int indexOfNode(JSObject node) {
        return rows.indexOfNode(node);
    }

    public double offsetOf(int index) {
        updateSizes();
        return sizes.offsetOf(navigator.lines().startOf(checkIndex("index", index))) + viewport.before;
    }

    public double sizeOf(int index) {
        updateSizes();
        return navigator.lines().extentOf(checkIndex("index", index));
    }

    /** With no edge to scroll to, the user's row stays in place. */
    public void replaceItems(Items<T> items, @Nullable Edge scrollTo) {
        if (!passes.isDestroyed()) {
            data.settings().checkData(items);
            editor.replaceAll(items);
            if (scrollTo != null) {
                scrolling.scrollTo(scrollTo == Edge.END ? Destination.end(0) : Destination.start());
            }
        }
    }

    public void splice(int start, int deleteCount, ItemArray<T> items) {
        if (!passes.isDestroyed()) {
            ItemArray<T> array = array();
            Checks.whole("start", start, count());
            Checks.whole("deleteCount", deleteCount, count() - start);
            editor.splice(array, start, deleteCount, items, Change.Cause.EDIT);
        }
    }

    public void update(int index, T item) {
        if (!passes.isDestroyed()) {
            checkIndex("index", index);
            expectEditable(!data.items().isGenerated());
            editor.update(index, item);
        }
    }

    public void move(int from, int to) {
        if (!passes.isDestroyed()) {
            editor.move(array(), checkIndex("from", from), checkIndex("to", to));
        }
    }

    public void refreshAll() {
        editor.refresh(-1);
    }

    public void refresh(int index) {
        if (!passes.isDestroyed()) {
            editor.refresh(checkIndex("index", index));
        }
    }

    /** Until a source has told its total, any index may turn out to be in it. */
    public void scrollToIndex(int index, ScrollRequest request) {
        scrollToFound(passes.isDestroyed() || (index >= count() && data.items().knowsSize()) ? -1 : index, request);
    }

    /** For the result of a search. If that is -1, nothing moves and the request fails. */
    public void scrollToFound(int index, ScrollRequest request) {
        if (index < 0) {
            request.finish(false);
            return;
        }
        if (request.align == Align.NEAREST) {
            passes.flush();
        }
        scrolling.scrollTo(request.toRow(index), request);
    }

    public void scrollToEnd(ScrollRequest request) {
        scrolling.scrollTo(Destination.end(request.offset), request);
    }

    public void scrollToOffset(double offset, ScrollRequest request) {
        scrolling.scrollTo(request.toOffset(offset), request);
    }

    public void scrollBy(double distance, ScrollRequest request) {
        scrolling.scrollBy(Checks.finite("delta", distance), request);
    }

    /** For changing, and then for {@link #setSettings}. */
    public ViewSettings<T> copySettings() {
        return data.settings().copy();
    }

    /** If it throws, nothing has changed. */
    public void setSettings(ViewSettings<T> settings) {
        if (!passes.isDestroyed()) {
            Items<T> items = settings.takeItems();
            boolean reopens = settings.namesInitialPlace;
            Destination initial = settings.takeInitial();
            HTMLElement host = host();
            Items<T> next = items == null ? data.items() : items;
            settings.check(host, next);
            if (settings.sizeFunction() != data.settings().sizeFunction()) {
                SizeEstimates.check(settings, host, next.size());
            }
            view.configure(settings);
            if (items != null && !slots.loader.holdBack(items)) {
                replaceItems(items, items.isRemote() ? Edge.START : null);
            }
            if (reopens) {
                slots.reopener.reopenAt(initial);
            }
        }
    }

    public void destroy() {
        view.destroy();
    }

    private void updateSizes() {
        passes.flush();
        rows.updateEstimates();
        layout().completeOffsets();
    }

    private int checkIndex(String name, int index) {
        return Checks.whole(name, index, count() - 1);
    }

    private ItemArray<T> array() {
        expectEditable(data.items().isEditable());
        return (ItemArray<T>) data.items();
    }

    private static void expectEditable(boolean editable) {
        Faults.expectType(editable, "the data of a view that is edited", "items", Js.of("count or source"));
    }
}
