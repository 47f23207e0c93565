package dev.tealist.spi;

import org.jspecify.annotations.Nullable;

/** The plugins that a view has. */
public interface Plugins<T> {
    @Nullable
    Plugin<T> at(int rank);

    /** If the view has been destroyed, the plugin is destroyed instead. */
    void add(Plugin<T> plugin);

    /** Destroys the plugin. If a pass is running, its hooks may still be called until the pass ends. */
    void remove(Plugin<T> plugin);

    /** Calls the hooks of every plugin, in order of rank. */
    Plugin<T> hooks();

    RowLayout<T> layout();

    /** Throws if the view has a plugin of this rank. The error calls it by {@code name}. */
    void expectNone(int rank, String name);
}
