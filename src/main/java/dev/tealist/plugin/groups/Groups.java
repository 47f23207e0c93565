package dev.tealist.plugin.groups;

import dev.tealist.data.Grouping;
import dev.tealist.engine.Destination;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;

/** What the rest of the library may ask about a view's groups. It does not link the plugin. */
public final class Groups {
    private Groups() {}

    /** Null if the view has no groups. */
    public static <T> @Nullable Grouping<T> of(ViewSettings<T> view) {
        GroupSettings<T> settings = (GroupSettings<T>) view.find(Rank.GROUP_HEADERS);
        return settings == null ? null : settings.grouping;
    }

    /** Like {@link #of}, as the headers show them: without the pinned rows. */
    public static <T> @Nullable Grouping<T> shownIn(ViewSettings<T> view) {
        GroupSettings<T> settings = (GroupSettings<T>) view.find(Rank.GROUP_HEADERS);
        return settings == null ? null : settings.shownGrouping();
    }

    /** Scrolls to a group's header. If there is no such group, nothing moves and the request fails. */
    public static <T> void scrollTo(ViewParts<T> view, Object group, ScrollRequest request) {
        Grouping<T> grouping = shownIn(view.data().settings());
        int index = grouping == null ? -1 : grouping.startOf(view.data().items(), group);
        if (index < 0) {
            request.finish(false);
        } else {
            view.scrolling().scrollTo(Destination.group(index, request.align, request.offset), request);
        }
    }
}
