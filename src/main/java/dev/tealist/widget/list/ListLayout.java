package dev.tealist.widget.list;

import dev.tealist.plugin.animation.AnimationPlugin;
import dev.tealist.plugin.follow.FollowPlugin;
import dev.tealist.view.Layout;
import dev.tealist.view.PluginList;
import dev.tealist.view.View;

/** A list: rows one after another, which may follow their end and animate. */
public final class ListLayout<T> extends Layout<T> {
    public ListLayout(View<T> view) {
        super(view);
    }

    @Override
    public PluginList<T> features() {
        return super.features().and(new FollowPlugin<>(view)).and(new AnimationPlugin<>(view));
    }

    @Override
    public void build() {
        view.skeleton.window.setAttribute("data-tealist", "list");
    }
}
