package dev.tealist.plugin.follow;

import dev.tealist.data.Sequence;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Follow;
import org.jspecify.annotations.Nullable;

/** The options for following either end of a list, and for gravity. */
public final class FollowSettings<T> extends PluginSettings<T> {
    Follow end = Follow.NO;
    public Follow start = Follow.NO;
    public boolean restsAtEnd;

    @Nullable
    Rule<T> rule;

    /** Decides for each append. It never throws. */
    @FunctionalInterface
    public interface Rule<T> {
        Follow decide(Sequence<T> added, boolean atEnd);
    }

    FollowSettings() {
        super(Rank.FOLLOW);
    }

    /** Gives the view this plugin, and returns its options for changing. */
    public static <T> FollowSettings<T> edit(ViewSettings<T> settings) {
        return settings.edit(new FollowSettings<T>());
    }

    public void setFollow(Follow how) {
        end = how;
        rule = null;
    }

    /** Between appends, the list follows rows that grow, as it does with {@link Follow#INSTANT}. */
    public void setRule(Rule<T> decider) {
        end = Follow.INSTANT;
        rule = decider;
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        if (view.plugins().at(Rank.FOLLOW) instanceof FollowPlugin<T> atEnd) {
            atEnd.setSettings(this);
        } else {
            view.plugins().add(new FollowPlugin<>(view, this));
            view.plugins().add(new FollowStartPlugin<>(view));
        }
        Plugin<T> gravity = view.plugins().at(Rank.GRAVITY);
        if (gravity == null && restsAtEnd) {
            view.plugins().add(new GravityPlugin<>(view));
        } else if (gravity != null && !restsAtEnd) {
            view.plugins().remove(gravity);
        }
    }
}
