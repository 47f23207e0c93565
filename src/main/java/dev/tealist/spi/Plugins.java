package dev.tealist.spi;

import org.jspecify.annotations.Nullable;

/** The plugins that a view has. */
public interface Plugins<T> {
    @Nullable
    Plugin<T> at(int rank);

    /** If the view has been destroyed, the plugin is destroyed instead. */
    void add(Plugin<T> plugin);

    /** Destroys the plugin, unless that has been done. */
    void remove(Plugin<T> plugin);

    /** Throws if the view has a plugin of this rank. The error calls it by {@code name}. */
    void expectNone(int rank, String name);
}
