package dev.tealist.plugin.loading;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.data.Request;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.LoadListener;
import dev.tealist.types.Callbacks.Placeholder;
import dev.tealist.types.Edge;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The options for loading at the edges, for the pages of a source, and for placeholders. */
public final class LoadSettings<T> extends PluginSettings<T> {
    public Request.@Nullable Loader<T> loadAfter;
    public Request.@Nullable Loader<T> loadBefore;
    public boolean autoLoad = true;

    // The application loads by itself, and has more at that edge.
    boolean moreBefore;
    boolean moreAfter;

    /** For a source that does not say. */
    public boolean keepsRows;

    @Nullable
    HTMLElement error;

    @Nullable
    String errorText;

    /** NaN stands for the viewport's size. */
    public double margin = Double.NaN;

    public @Nullable LoadListener onStatus;

    public @Nullable Consumer<Edge> onEdgeReached;

    public @Nullable Placeholder placeholder;

    /** In pixels a second, or NaN. */
    public double placeholderSpeed = Double.NaN;

    LoadSettings() {
        super(Rank.EDGE_LOADS);
    }

    /** Gives the view this plugin, and returns its options for changing. */
    public static <T> LoadSettings<T> edit(ViewSettings<T> settings) {
        return settings.edit(new LoadSettings<T>());
    }

    public void setHasMore(boolean atStart, boolean atEnd) {
        moreBefore = atStart;
        moreAfter = atEnd;
    }

    /** The text counts if there is one. */
    public void setError(@Nullable HTMLElement element, @Nullable String text) {
        error = element;
        errorText = text;
    }

    @Override
    public void check(Items<T> items) {
        boolean loadable = (loadAfter == null && loadBefore == null) || items.isEditable();
        Faults.expectType(loadable, "the data for loadAfter or loadBefore", "items", Js.of("count or source"));
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        Loading.of(view).setSettings(this);
    }

    boolean watchesEdges() {
        return loadAfter != null || loadBefore != null || onEdgeReached != null;
    }
}
