package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaValues;
import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.engine.SizeIndex;
import dev.tealist.plugin.animation.AnimationSettings;
import dev.tealist.plugin.follow.FollowSettings;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.FollowRule;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Callbacks.SizeFunction;
import dev.tealist.types.Edge;
import dev.tealist.types.Follow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The options of a {@link VirtualList}. */
public final class ListOptions<T> extends RenderOptions<T, ListOptions<T>> {
    ListOptions(ViewSettings<T> settings, Items<T> items) {
        super(settings, items);
    }

    /** A list of these items. They are copied, and must not be null. */
    public static <T> ListOptions<T> of(Collection<? extends T> items) {
        return with(new JavaItems<>(items));
    }

    /** A list whose items are their own indexes. It takes no memory, however long. */
    public static ListOptions<Integer> ofCount(int count) {
        // The text of a number cannot fail, and so needs no guard.
        Renderer<Integer> asNumber = (row, item, index) -> row.setTextContent(Text.of(index));
        return new ListOptions<>(new ViewSettings<>(asNumber, JavaValues::toNative), indexes(count));
    }

    /** A list of remote items, fetched a page at a time. */
    public static <T> ListOptions<T> of(Source<T> source) {
        return ListOptions.<T>with(source.open()).loadsPages();
    }

    /** Rows that stick to the viewport's start until the next of them pushes them away. */
    public ListOptions<T> stickyIndices(int... indexes) {
        GroupSettings.edit(settings).stickyIndices = Checks.counts("stickyIndices", indexes);
        return this;
    }

    /** The first rows stay stacked at the viewport's start, up to 1,000 of them. */
    public ListOptions<T> pinnedCount(int count) {
        GroupSettings.edit(settings).setPinnedCount(count);
        return this;
    }

    /** While the user is at the end, stays there as rows arrive or grow. */
    public ListOptions<T> follow(boolean follow) {
        FollowSettings.edit(settings).setFollow(follow ? Follow.INSTANT : Follow.NO);
        return this;
    }

    /** Asks the rule at each append. So the user's own message can always scroll, and others only at the end. */
    public ListOptions<T> follow(FollowRule<T> rule) {
        FollowSettings.edit(settings).setRule((added, atEnd) -> {
            List<T> items = new ArrayList<>();
            added.forEach(items::add);
            return Guard.get(() -> rule.decide(items, atEnd), atEnd ? Follow.INSTANT : Follow.NO);
        });
        return this;
    }

    /** While the user is at the start, shows the rows that are added there, as a newest-first feed does. */
    public ListOptions<T> followStart(boolean follow) {
        return followStart(follow ? Follow.INSTANT : Follow.NO);
    }

    /** Like {@link #followStart(boolean)}, with the choice of scrolling smoothly. */
    public ListOptions<T> followStart(Follow how) {
        Faults.expectType(how != Follow.START, "followStart", "one of NO, INSTANT, SMOOTH", Js.of("START"));
        FollowSettings.edit(settings).start = how;
        return this;
    }

    /** Where content that is shorter than the viewport rests. By default at the start. */
    public ListOptions<T> gravity(Edge edge) {
        FollowSettings.edit(settings).restsAtEnd = edge == Edge.END;
        return this;
    }

    /** Animates rows that enter, leave or move, unless the user prefers reduced motion. */
    public ListOptions<T> animate(boolean animate) {
        AnimationSettings.setEnabled(settings, animate);
        return this;
    }

    /** Right-to-left comes from the host's CSS direction. */
    public ListOptions<T> horizontal(boolean horizontal) {
        settings.horizontal = horizontal;
        return this;
    }

    /** A known size: rows are set to it and not measured. */
    public ListOptions<T> itemSize(double size) {
        settings.setItemSize(Checks.size("itemSize", size), null);
        return this;
    }

    /** Known sizes, by index: rows are set to them and not measured. */
    public ListOptions<T> itemSize(SizeFunction sizeOf) {
        settings.setItemSize(Double.NaN, guarded(sizeOf));
        return this;
    }

    /** Has rows measured, which is the default. */
    public ListOptions<T> measured() {
        settings.setItemSize(Double.NaN, null);
        return this;
    }

    /** A hint for rows that have not been seen. The list corrects it by those that have. */
    public ListOptions<T> estimateSize(double size) {
        settings.setEstimateSize(Checks.size("estimateSize", size), null);
        return this;
    }

    /** The size in pixels to assume for a row that has not been measured, by index. */
    public ListOptions<T> estimateSize(IntToDoubleFunction sizeOf) {
        settings.setEstimateSize(Double.NaN, guarded((index, crossSize) -> sizeOf.applyAsDouble(index)));
        return this;
    }

    /** The space between rows, in pixels. */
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

    private static <T> ListOptions<T> with(Items<T> items) {
        return new ListOptions<>(new ViewSettings<T>(asText(), JavaValues::toNative), items);
    }

    private static SizeFunction guarded(SizeFunction sizeOf) {
        return (index, crossSize) -> Guard.get(() -> sizeOf.sizeOf(index, crossSize), SizeIndex.DEFAULT_SIZE);
    }
}
