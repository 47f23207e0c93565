package dev.tealist.spi;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A view's plugins, in order of rank. */
public final class Plugins<T> {
    private final Passes passes;

    @SuppressWarnings("unchecked")
    private final @Nullable Plugin<T>[] byRank = (Plugin<T>[]) new Plugin<?>[Rank.COUNT];

    public Plugins(Passes passes) {
        this.passes = passes;
    }

    Passes passes() {
        return passes;
    }

    public @Nullable Plugin<T> at(int rank) {
        return byRank[rank];
    }

    /** If the view has been destroyed, the plugin is destroyed instead. */
    public void add(Plugin<T> added) {
        if (passes.isDestroyed()) {
            end(added);
        } else {
            byRank[added.rank()] = added;
            passes.request();
        }
    }

    /** Destroys the plugin, unless that has been done. */
    public void remove(Plugin<T> removed) {
        if (at(removed.rank()) == removed) {
            byRank[removed.rank()] = null;
            end(removed);
            passes.request();
        }
    }

    /** Throws if the view has a plugin of this rank. The error calls it by {@code name}. */
    public void expectNone(int rank, String name) {
        Faults.expectType(at(rank) == null, "view", Text.join("one with no ", name), Js.of("one that has it"));
    }

    /** A hook may add or remove plugins, or destroy the view, which removes them all. */
    public void forEach(Consumer<Plugin<T>> hook) {
        for (Plugin<T> plugin : byRank) {
            if (plugin != null) {
                hook.accept(plugin);
            }
        }
    }

    private static void end(Plugin<?> plugin) {
        plugin.destroy();
        plugin.cleanup.run();
    }
}
