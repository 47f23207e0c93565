package dev.tealist.view;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.Change;
import dev.tealist.engine.Baseline;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowLayout;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A view's plugins, in order of rank. Each of its own hooks calls that hook of all of them. */
final class PluginList<T> extends Plugin<T> implements Plugins<T> {
    private final Passes passes;

    /** It is replaced instead of changed, because a hook may add or remove plugins while the list is being walked. */
    private Plugin<T>[] plugins = newArray(0);

    PluginList(Passes passes) {
        super(-1);
        this.passes = passes;
    }

    @Override
    public @Nullable Plugin<T> at(int rank) {
        for (Plugin<T> plugin : plugins) {
            if (plugin.rank() == rank) {
                return plugin;
            }
        }
        return null;
    }

    @Override
    public void add(Plugin<T> added) {
        if (passes.isDestroyed()) {
            added.destroy();
            return;
        }
        Plugin<T>[] longer = newArray(plugins.length + 1);
        int place = 0;
        for (int i = 0; i < plugins.length; i++) {
            boolean earlier = plugins[i].rank() < added.rank();
            longer[earlier ? place++ : i + 1] = plugins[i];
        }
        longer[place] = added;
        plugins = longer;
        passes.request();
    }

    @Override
    public void remove(Plugin<T> removed) {
        if (passes.isDestroyed() || at(removed.rank()) != removed) {
            return;
        }
        Plugin<T>[] shorter = newArray(plugins.length - 1);
        for (int i = 0; i < shorter.length; i++) {
            shorter[i] = plugins[plugins[i].rank() < removed.rank() ? i : i + 1];
        }
        plugins = shorter;
        removed.destroy();
        passes.request();
    }

    @Override
    public Plugin<T> hooks() {
        return this;
    }

    @Override
    public RowLayout<T> layout() {
        return (RowLayout<T>) plugins[0];
    }

    @Override
    public void expectNone(int rank, String name) {
        Faults.expectType(
                passes.isDestroyed() || at(rank) == null,
                "view",
                Text.join("one with no ", name),
                Js.of("one that has it"));
    }

    @Override
    public void updateElements() {
        for (Plugin<T> plugin : plugins) {
            plugin.updateElements();
        }
    }

    @Override
    public void beforeReplace() {
        for (Plugin<T> plugin : plugins) {
            plugin.beforeReplace();
        }
    }

    @Override
    public void beforeRearranging() {
        for (Plugin<T> plugin : plugins) {
            plugin.beforeRearranging();
        }
    }

    @Override
    public void beforeChange(Change change) {
        for (Plugin<T> plugin : plugins) {
            plugin.beforeChange(change);
        }
    }

    @Override
    public void afterChange(Change change) {
        for (Plugin<T> plugin : plugins) {
            plugin.afterChange(change);
        }
    }

    @Override
    public void beforeLoadedRows(boolean atEnd) {
        for (Plugin<T> plugin : plugins) {
            plugin.beforeLoadedRows(atEnd);
        }
    }

    @Override
    public Baseline adjustEstimates(Baseline baseline) {
        Baseline adjusted = baseline;
        for (Plugin<T> plugin : plugins) {
            adjusted = plugin.adjustEstimates(adjusted);
        }
        return adjusted;
    }

    @Override
    public void userScrolled(boolean forward) {
        for (Plugin<T> plugin : plugins) {
            plugin.userScrolled(forward);
        }
    }

    @Override
    public boolean chooseDestination() {
        for (Plugin<T> plugin : plugins) {
            if (plugin.chooseDestination()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean expectsRows() {
        for (Plugin<T> plugin : plugins) {
            if (plugin.expectsRows()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean hasMoreToLoad() {
        for (Plugin<T> plugin : plugins) {
            if (plugin.hasMoreToLoad()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void keepRows() {
        for (Plugin<T> plugin : plugins) {
            plugin.keepRows();
        }
    }

    @Override
    public boolean defersRendering() {
        for (Plugin<T> plugin : plugins) {
            if (plugin.defersRendering()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable RowElement<T> createPlaceholder(int index) {
        for (Plugin<T> plugin : plugins) {
            RowElement<T> placeholder = plugin.createPlaceholder(index);
            if (placeholder != null) {
                return placeholder;
            }
        }
        return null;
    }

    @Override
    public @Nullable HTMLElement takeServedElement(int index, @Nullable String part) {
        Plugin<T> owner = at(Rank.SERVER_ROWS);
        return owner == null ? null : owner.takeServedElement(index, part);
    }

    @Override
    public boolean adopt(Row<T> row, RowElement<T> element) {
        for (Plugin<T> plugin : plugins) {
            if (plugin.adopt(row, element)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void decorate() {
        for (Plugin<T> plugin : plugins) {
            plugin.decorate();
        }
    }

    @Override
    public double coverAt(int index) {
        double cover = 0;
        for (Plugin<T> plugin : plugins) {
            cover += plugin.coverAt(index);
        }
        return cover;
    }

    @Override
    public boolean avoidsTransform() {
        for (Plugin<T> plugin : plugins) {
            if (plugin.avoidsTransform()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isHeadingForEnd() {
        for (Plugin<T> plugin : plugins) {
            if (plugin.isHeadingForEnd()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void place(double position) {
        for (Plugin<T> plugin : plugins) {
            plugin.place(position);
        }
    }

    /** A listener may destroy the view. */
    @Override
    public void afterPass() {
        for (Plugin<T> plugin : plugins) {
            if (!passes.isDestroyed()) {
                plugin.afterPass();
            }
        }
    }

    @Override
    public void destroy() {
        for (Plugin<T> plugin : plugins) {
            plugin.destroy();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> Plugin<T>[] newArray(int length) {
        return (Plugin<T>[]) new Plugin<?>[length];
    }
}
