package dev.tealist.plugin.framework;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.engine.Destination;
import dev.tealist.interop.Value;
import dev.tealist.page.Row;
import dev.tealist.spi.Part;
import dev.tealist.spi.RowOwner;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Rows that a framework renders as its own keyed children. It is told which rows belong in the page, and the elements that
 * are there are then matched with them. The two can differ for a moment: a framework cannot render from inside its own
 * effects, and it renders new props before the view has them.
 */
final class FrameworkRows extends Part<Value> implements RowOwner<Value> {
    private final Framework framework;

    /** A WeakMap from each node to its element. */
    private final JSObject byNode = newWeakMap();

    private Sequence<RenderedElement> inPage = new Sequence<>();
    private boolean hasRendered = true;
    private boolean pending;
    private boolean hadFixedSizes;

    FrameworkRows(ViewParts<Value> view, Framework framework) {
        super(view);
        this.framework = framework;
        framework.connect(
                "rendered",
                Js.function(
                        how -> rendered(Js.isTruthy(Js.get(how, "hasOtherRows")), Js.isTruthy(Js.get(how, "now")))));
    }

    /** The framework has rendered by itself. With {@code now}, its rows are placed before its other effects run. */
    private void rendered(boolean hasOtherRows, boolean now) {
        if (hasOtherRows || pending) {
            hasRendered = true;
            passes.request();
        }
        // A scroll by a distance measures the rows on its way, so it needs a framework that can render them at once.
        Destination destination = navigator.destination();
        if (now && (destination == null || destination.countsFrom() < 0)) {
            passes.layOutNow();
        }
    }

    @Override
    public boolean catchUp() {
        // A row's component may replace its element without the list's rendering.
        boolean changed = hasRendered || inPage.any(element -> element.node().getParentNode() == null);
        if (changed) {
            takeElements();
        }
        return changed;
    }

    @Override
    public IndexRange provide(IndexRange range, Predicate<Row<Value>> isKept) {
        // The rows keep their elements when they come to be measured, and with those their state.
        if (hadFixedSizes && !data.settings().hasFixedSizes()) {
            inPage.forEach(element -> element.freeSize(elements.axis()));
        }
        hadFixedSizes = data.settings().hasFixedSizes();
        list.cover(range, row -> true);
        NativeArray wanted = NativeArray.create();
        int place = 0;
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            if (range.contains(row.index) || isKept.test(row)) {
                place = describeParked(place, row.index, range, wanted);
                describe(row, range, wanted);
            }
        }
        describeParked(place, Integer.MAX_VALUE, range, wanted);
        boolean isEmpty = data.count() == 0 && !slots.loader.expectsRows();
        pending = !framework.show(wanted, shownColumns(), slots.loader.hasFailed() ? "error" : isEmpty ? "empty" : "");
        if (!passes.isDestroyed()) {
            takeElements();
            list.retain(row -> row.element != null || row.keptFor > 0 || row.isEdited());
        }
        return isInPage(range) && !pending
                ? range
                : runAround(navigator.baseIndex() < 0 ? range.last() : navigator.baseIndex());
    }

    @Override
    public boolean isPending() {
        return pending;
    }

    @Override
    public @Nullable HTMLElement headerOf(Row<Value> row) {
        return row.element instanceof RenderedElement element ? element.header() : null;
    }

    @Override
    public void clear() {
        // A row that stays mounted keeps its component's state, in which a controlled field has its text.
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            if (row.header() != null) {
                slots.layout.unstyle(row.header());
            }
        }
        inPage.filter(element -> passes.isDestroyed() || !slots.layout.unstyle(element))
                .forEach(RenderedElement::discard);
        inPage.forEach(this::retire);
        inPage.truncate(0);
        list.retain(row -> false);
        hasRendered = true;
        if (passes.isDestroyed()) {
            framework.end();
        }
    }

    /** Parked rows stay mounted. This adds those from a place among the edited rows up to an index, and returns the next place. */
    private int describeParked(int from, int beforeIndex, IndexRange range, NativeArray wanted) {
        Sequence<Row<Value>> edited = slots.edits.all();
        int place = from;
        for (; place < edited.size() && edited.get(place).index < beforeIndex; place++) {
            if (edited.get(place).parked && (edited.get(place).element != null || edited.get(place).index >= 0)) {
                describe(edited.get(place), range, wanted);
            }
        }
        return place;
    }

    private void describe(Row<Value> row, IndexRange range, NativeArray wanted) {
        RenderedElement element = (RenderedElement) row.element;
        int index = row.index < 0 && element != null ? element.entry().getIndex() : row.index;
        Object group = row.parked ? null : slots.headers.groupBefore(index, range);
        if (group != null) {
            wanted.push(newEntry("group", Value.unbox(group), Value.unbox(group), 0, 0, null, false));
        }
        Value shown = element == null || element.isPlaceholder()
                ? null
                : new Value(element.entry().getItem());
        Value item = row.index < 0 || (shown == null && slots.placeholders.areWanted())
                ? null
                : data.items().get(index);
        // A row whose page has left the cache goes on showing its item.
        item = item != null ? item : shown == null && row.isEdited() ? row.item : shown;
        wanted.push(newEntry(
                item == null ? "placeholder" : "row",
                item == null ? null : Value.unbox(data.keyOf(item)),
                item == null ? null : item.value,
                index,
                row.index < 0 && element != null ? element.entry().getDepth() : slots.layout.depthOf(index),
                element == null ? null : element.entry(),
                row.dirty));
    }

    private NativeArray shownColumns() {
        NativeArray columns = NativeArray.create();
        int[] shown = slots.layout.shownColumns();
        for (int i = 0; shown != null && i < shown.length; i++) {
            columns.push(Js.of(shown[i]));
        }
        return columns;
    }

    /** Gives each element that is in the page to its row, and retires those that have left. */
    private void takeElements() {
        hasRendered = false;
        list.retain(row -> row.index >= 0);
        Sequence<RenderedElement> before = inPage;
        inPage = new Sequence<>();
        before.forEach(RenderedElement::leaveRow);
        NativeArray entries = framework.entries();
        HTMLElement header = null;
        for (int i = 0; i < entries.getLength(); i++) {
            Framework.Entry entry = (Framework.Entry) entries.get(i);
            HTMLElement node = entry.getNode();
            boolean isHeader = Js.isText(entry.getType(), "group");
            if (!isHeader && node != null) {
                take(node, entry, header);
            }
            header = isHeader ? node : null;
        }
        before.removeIf(element -> element.row().element == element);
        before.forEach(this::retire);
    }

    private void take(HTMLElement node, Framework.Entry entry, @Nullable HTMLElement header) {
        RenderedElement known = find(byNode, node);
        // A copy has taken the place of one that is fading out.
        known = known != null && known.node() != node ? null : known;
        int index = indexOf(entry, known);
        Row<Value> parked = known == null || known.isDiscarded()
                ? slots.edits.all().find(one -> one.parked && one.element == null && one.index == index && index >= 0)
                : known.row().parked ? known.row() : null;
        Row<Value> row = parked != null ? parked : index < 0 ? null : list.ensure(index);
        if (row == null || row.element != null) {
            return;
        }
        RenderedElement element = known == null ? new RenderedElement(node, entry, row) : known;
        boolean hasNewContent = known == null || known.entry() != entry || known.row() != row;
        element.giveTo(row, entry, header);
        inPage.add(element);
        if (known == null) {
            put(byNode, node, element);
            if (element.isPlaceholder()) {
                slots.placeholders.fill(node, index);
            }
        }
        row.dirty = row.dirty && !hasNewContent;
        if (hasNewContent && !element.isPlaceholder()) {
            row.scheduleRender(new Value(entry.getItem()));
        }
    }

    /** An entry's own index is out of date if the data has changed since it was made. -1 if it is no row's. */
    private int indexOf(Framework.Entry entry, @Nullable RenderedElement known) {
        int index = entry.getIndex();
        if (known != null && known.isDiscarded()) {
            return -1;
        }
        boolean isCurrent = (known == null || known.entry() != entry)
                && index < data.count()
                && (Js.isText(entry.getType(), "placeholder") || data.items().holds(index, new Value(entry.getItem())));
        return isCurrent ? index : known == null ? -1 : known.row().index;
    }

    private void retire(RenderedElement element) {
        element.leaveRow();
        rows.stopObserving(element);
        if (element.isPlaceholder() || !slots.departures.adopt(element.row(), element)) {
            element.releaseItem();
        }
    }

    private boolean isInPage(IndexRange range) {
        int missing = range.last() + 1 - range.first();
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            missing -= row.element != null && range.contains(row.index) ? 1 : 0;
        }
        return missing <= 0;
    }

    /** The unbroken run of rows in the page that has this one, or else the next run, or else the last. */
    private IndexRange runAround(int index) {
        int first = 0;
        int last = -1;
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            boolean continues = last >= 0 && row.index == last + 1;
            if (row.element != null && (continues || last < index)) {
                first = continues ? first : row.index;
                last = row.index;
            }
        }
        return new IndexRange(first, last);
    }

    /** {@code old} is the entry that the row has now, and {@code isDirty} has it rendered again. */
    @JSBody(
            params = {"type", "key", "item", "index", "depth", "old", "isDirty"},
            script =
                    "return { type: type, key: key, item: item, index: index, depth: depth, old: old, isDirty: isDirty };")
    static native JSObject newEntry(
            String type,
            @Nullable JSObject key,
            @Nullable JSObject item,
            int index,
            int depth,
            @Nullable JSObject old,
            boolean isDirty);

    @JSBody(script = "return new WeakMap();")
    private static native JSObject newWeakMap();

    @JSBody(
            params = {"map", "node"},
            script = "return map.get(node) || null;")
    private static native @Nullable RenderedElement find(JSObject map, HTMLElement node);

    @JSBody(
            params = {"map", "node", "element"},
            script = "map.set(node, element);")
    private static native void put(JSObject map, HTMLElement node, RenderedElement element);
}
