package dev.tealist.view;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A view's plugins, in order of rank. Each of its own hooks calls that hook of all of them. */
final class PluginList<T> extends Plugin<T> implements Plugins<T> {
    private final Passes passes;

    @SuppressWarnings("unchecked")
    private final @Nullable Plugin<T>[] byRank = (Plugin<T>[]) new Plugin<?>[Rank.COUNT];

    PluginList(Passes passes) {
        super(-1);
        this.passes = passes;
    }

    @Override
    public @Nullable Plugin<T> at(int rank) {
        return byRank[rank];
    }

    @Override
    public void add(Plugin<T> added) {
        if (passes.isDestroyed()) {
            added.destroy();
        } else {
            byRank[added.rank()] = added;
            passes.request();
        }
    }

    @Override
    public void remove(Plugin<T> removed) {
        if (at(removed.rank()) == removed) {
            byRank[removed.rank()] = null;
            removed.destroy();
            passes.request();
        }
    }

    @Override
    public void expectNone(int rank, String name) {
        Faults.expectType(at(rank) == null, "view", Text.join("one with no ", name), Js.of("one that has it"));
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        forEach(plugin -> plugin.followEdit(change, old));
    }

    @Override
    public void afterEdit(Change change) {
        forEach(plugin -> plugin.afterEdit(change));
    }

    @Override
    public void beforeLayout(Update update) {
        forEach(plugin -> plugin.beforeLayout(update));
    }

    @Override
    public void decorateRows() {
        forEach(Plugin::decorateRows);
    }

    @Override
    public void afterLayout(Update update) {
        forEach(plugin -> plugin.afterLayout(update));
    }

    @Override
    public void afterPass(Update update) {
        forEach(plugin -> plugin.afterPass(update));
    }

    @Override
    public void destroy() {
        forEach(this::remove);
    }

    /** A hook may add or remove plugins, or destroy the view, which removes them all. */
    private void forEach(Consumer<Plugin<T>> hook) {
        for (Plugin<T> plugin : byRank) {
            if (plugin != null) {
                hook.accept(plugin);
            }
        }
    }
}
