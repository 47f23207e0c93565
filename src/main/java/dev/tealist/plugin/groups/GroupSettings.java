package dev.tealist.plugin.groups;

import dev.tealist.browser.Checks;
import dev.tealist.data.Grouping;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;

/** The options for group headers, and for sticky headers and rows. */
public final class GroupSettings<T> extends PluginSettings<T> {
    /** They are all in the DOM, and more could never be in sight. */
    private static final int MAX_PINNED = 1000;

    @Nullable
    Grouping<T> grouping;

    public @Nullable ElementAction<Object> render;

    boolean stickyHeaders;
    public int[] stickyIndices = {};
    int pinnedCount;

    GroupSettings() {
        super(Rank.GROUP_HEADERS);
    }

    /** Gives the view this plugin, and returns its options for changing. */
    public static <T> GroupSettings<T> edit(ViewSettings<T> settings) {
        return settings.edit(new GroupSettings<T>());
    }

    /** Null if the view has no groups. */
    public static <T> @Nullable Grouping<T> groupingOf(ViewSettings<T> view) {
        GroupSettings<T> settings = (GroupSettings<T>) view.find(Rank.GROUP_HEADERS);
        return settings == null ? null : settings.grouping;
    }

    /** Like {@link #groupingOf}, as the headers show them: without the pinned rows. */
    public static <T> @Nullable Grouping<T> shownIn(ViewSettings<T> view) {
        GroupSettings<T> settings = (GroupSettings<T>) view.find(Rank.GROUP_HEADERS);
        return settings == null ? null : settings.shownGrouping();
    }

    /** Scrolls to a group's header. If there is no such group, nothing moves and the request fails. */
    public static <T> void scrollToGroup(ViewParts<T> view, Object group, ScrollRequest request) {
        Grouping<T> grouping = shownIn(view.data().settings());
        int index = grouping == null ? -1 : grouping.startOf(view.data().items(), group);
        if (index < 0) {
            request.finish(false);
        } else {
            view.scrolling().scrollTo(Destination.group(index, request.align, request.offset), request);
        }
    }

    /** Null for no groups. */
    public void setGrouping(@Nullable Grouping<T> groups, boolean sticky) {
        grouping = groups;
        stickyHeaders = sticky && groups != null;
    }

    public void setPinnedCount(int count) {
        pinnedCount = Checks.whole("pinnedCount", count, MAX_PINNED);
    }

    /** Pinned rows stand above all the groups, and are in none. */
    @Nullable
    Grouping<T> shownGrouping() {
        return grouping == null || pinnedCount == 0 ? grouping : grouping.without(pinnedCount);
    }

    @Override
    public @Nullable Object groupBefore(Items<T> items, int index, IndexRange range) {
        Grouping<T> shown = shownGrouping();
        if (shown == null || !range.contains(index) || index < pinnedCount || index >= items.size()) {
            return null;
        }
        boolean hasHeader = (index == range.first() && stickyHeaders) || shown.startsGroup(items, index);
        Object group = null;
        // A row whose page has not come tells no group.
        for (int i = index; hasHeader && group == null && range.contains(i) && i < items.size(); i++) {
            group = shown.groupOf(items, i);
        }
        return group;
    }

    @Override
    public int pinnedCount() {
        return pinnedCount;
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        Plugins<T> plugins = view.plugins();
        if (plugins.at(Rank.GROUP_HEADERS) instanceof GroupHeaderPlugin<T> headers
                && plugins.at(Rank.STICKY) instanceof StickyPlugin<T> sticky) {
            headers.setSettings(this);
            sticky.setSettings(this);
        } else {
            plugins.add(new GroupHeaderPlugin<>(view, this));
            plugins.add(new StickyPlugin<>(view, this));
        }
    }
}
