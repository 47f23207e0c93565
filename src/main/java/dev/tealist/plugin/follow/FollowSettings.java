package dev.tealist.plugin.follow;

import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;

/** The options for following the end of a list, and for gravity. */
public final class FollowSettings<T> extends PluginSettings<T> {
    boolean follow;
    boolean smooth;
    boolean restsAtEnd;

    FollowSettings() {
        super(Rank.FOLLOW);
    }

    /** Gives the view this plugin, and returns its options for changing. */
    public static <T> FollowSettings<T> edit(ViewSettings<T> settings) {
        return settings.edit(new FollowSettings<T>());
    }

    public void setFollow(boolean follows, boolean smoothly) {
        follow = follows;
        smooth = smoothly;
    }

    public void setGravity(Edge edge) {
        restsAtEnd = edge == Edge.END;
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        if (view.plugins().at(Rank.FOLLOW) instanceof FollowPlugin<T> present) {
            present.setSettings(this);
        } else {
            view.plugins().add(new FollowPlugin<>(view, this));
        }
    }
}
