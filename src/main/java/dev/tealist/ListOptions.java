package dev.tealist;

import dev.tealist.browser.Js;
import dev.tealist.data.Counted;
import dev.tealist.data.Grouping;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.dom.Checks;
import dev.tealist.dom.Settings;
import dev.tealist.engine.SizeIndex;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.Placeholder;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Callbacks.SizeFunction;
import dev.tealist.types.Edge;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The options of a {@link VirtualList}. */
public final class ListOptions<T> extends ViewOptions<T, ListOptions<T>> {
    ListOptions(Settings<T> settings) {
        super(settings);
    }

    /** A list of these items. They are copied, and must not be null. */
    public static <T> ListOptions<T> of(List<? extends T> items) {
        return with(new JavaItems<>(items));
    }

    /** A list whose items are their own indexes. It takes no memory, however long. */
    public static ListOptions<Integer> ofCount(int count) {
        return with(indexes(count));
    }

    public static <T> ListOptions<T> of(Source<T> source) {
        return with(source.open());
    }

    /** Fills a row, again whenever its item is another object. By default a row shows its item's string. */
    public ListOptions<T> render(ElementAction<T> render) {
        renderIndexed((element, item, index) -> render.apply(element, item));
        settings.renderUsesIndex = false;
        return this;
    }

    /** Like {@link #render}, but a row is also rendered again when its index changes. */
    public ListOptions<T> renderIndexed(Renderer<T> render) {
        settings.render = (element, item, index) -> Guard.run(() -> render.render(element, item, index));
        settings.renderUsesIndex = true;
        return this;
    }

    /**
     * Builds a row's inner structure once, given its {@link #kind}. This turns recycling on: rendering then gets
     * elements that have shown other items. Without it, rendering always gets a new element.
     */
    public ListOptions<T> create(ElementAction<Object> create) {
        settings.create = Guard.action(create);
        return this;
    }

    /** Elements are recycled only within their kind. */
    public ListOptions<T> kind(Classifier<T> kind) {
        settings.kind = Guard.classifier(kind);
        return this;
    }

    /** Called once when an element stops showing an item, closing the list included. */
    public ListOptions<T> release(ElementAction<T> release) {
        settings.release = Guard.action(release);
        return this;
    }

    /** Fills a row whose page has not arrived, or that comes into view too fast. By default it shows a grey bar. */
    public ListOptions<T> placeholder(Placeholder placeholder) {
        settings.placeholder = (element, index) -> Guard.run(() -> placeholder.fill(element, index));
        return this;
    }

    /** Above this many pixels a second, new rows are placeholders until the scrolling slows. */
    public ListOptions<T> placeholderSpeed(double speed) {
        settings.placeholderSpeed = Checks.size("placeholderSpeed", speed);
        return this;
    }

    /** Puts a header wherever the group changes between neighbours. Indexes still count items only. */
    public ListOptions<T> groupBy(Classifier<T> groupOf, boolean sticky) {
        settings.grouping = Grouping.by(Guard.classifier(groupOf));
        settings.stickyGroups = sticky;
        return this;
    }

    /** Groups of these lengths. A group is then its position, as an Integer. */
    public ListOptions<T> groupCounts(int[] counts, boolean sticky) {
        settings.grouping = Grouping.ofCounts(checked("counts", counts), Integer::valueOf);
        settings.stickyGroups = sticky;
        return this;
    }

    public ListOptions<T> ungrouped() {
        settings.grouping = null;
        settings.stickyGroups = false;
        return this;
    }

    /** Fills a group's header. By default it shows the group's string. */
    public ListOptions<T> renderGroup(ElementAction<Object> render) {
        settings.renderGroup = Guard.action(render);
        return this;
    }

    /** Rows that stick to the viewport's start until the next of them pushes them away. */
    public ListOptions<T> stickyIndices(int... indexes) {
        settings.stickyIndices = checked("stickyIndices", indexes);
        return this;
    }

    /** While the reader is at the end, stays there as rows arrive or grow. */
    public ListOptions<T> follow(boolean follow) {
        settings.follow = follow;
        settings.followSmoothly = false;
        return this;
    }

    /** Like {@link #follow}, gliding to new rows. */
    public ListOptions<T> followSmoothly() {
        settings.follow = true;
        settings.followSmoothly = true;
        return this;
    }

    /** Where content that is shorter than the viewport rests. By default at the start. */
    public ListOptions<T> gravity(Edge edge) {
        settings.restsAtEnd = edge == Edge.END;
        return this;
    }

    /** Animates rows that enter, leave or move, unless the reader prefers reduced motion. */
    public ListOptions<T> animate(boolean animate) {
        settings.animate = animate;
        return this;
    }

    /** Right-to-left comes from the host's CSS direction. */
    public ListOptions<T> horizontal(boolean horizontal) {
        settings.horizontal = horizontal;
        return this;
    }

    /** A known size: rows are set to it and not measured. */
    public ListOptions<T> itemSize(double size) {
        settings.itemSize = Checks.size("itemSize", size);
        settings.itemSizeAt = null;
        return this;
    }

    public ListOptions<T> itemSize(SizeFunction sizeOf) {
        settings.itemSizeAt = guarded(sizeOf);
        return this;
    }

    /** Has rows measured, which is the default. */
    public ListOptions<T> measured() {
        settings.itemSize = Double.NaN;
        settings.itemSizeAt = null;
        return this;
    }

    /** A hint for rows that have not been seen. The list corrects it by those that have. */
    public ListOptions<T> estimateSize(double size) {
        settings.estimateSize = Checks.size("estimateSize", size);
        settings.estimateSizeAt = null;
        return this;
    }

    public ListOptions<T> estimateSize(IntToDoubleFunction sizeOf) {
        settings.estimateSizeAt = guarded((index, crossSize) -> sizeOf.applyAsDouble(index));
        return this;
    }

    public ListOptions<T> gap(double gap) {
        settings.gap = Checks.size("gap", gap);
        return this;
    }

    /** The element that holds the rows. By default a div. */
    public ListOptions<T> tag(String tag) {
        settings.tag = tag;
        return this;
    }

    /** A row's element. By default a div, or an li under ul and ol. */
    public ListOptions<T> itemTag(@Nullable String tag) {
        settings.itemTag = tag;
        return this;
    }

    static Items<Integer> indexes(int count) {
        return new Counted<>(Checks.count("count", count), Integer::valueOf);
    }

    private static <T> ListOptions<T> with(Items<T> items) {
        ListOptions<T> options =
                new ListOptions<>(new Settings<T>((element, item, index) -> {}, ListOptions::toNative));
        options.settings.items = items;
        return options.render((element, item) -> element.setTextContent(item.toString()));
    }

    private static SizeFunction guarded(SizeFunction sizeOf) {
        return (index, crossSize) -> Guard.get(() -> sizeOf.sizeOf(index, crossSize), SizeIndex.DEFAULT_SIZE);
    }

    /** A Long would lose digits as a number, so like any other key it goes by its string. */
    private static JSObject toNative(Object key) {
        return key instanceof Integer number ? Js.of(number.intValue()) : Js.of(Guard.get(key::toString, ""));
    }
}
