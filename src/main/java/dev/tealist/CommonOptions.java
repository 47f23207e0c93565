package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.engine.Destination;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The options that a tree shares with the other views. A view copies them, so one set may serve several.
 *
 * @param <T> the type of the items
 * @param <S> the subclass, which each setter returns
 */
public abstract class CommonOptions<T, S extends CommonOptions<T, S>> {
    final ViewSettings<T> settings;

    CommonOptions(ViewSettings<T> settings) {
        this.settings = settings;
    }

    /** How many pixels beyond each edge are rendered. By default 200. */
    public S overscan(double before, double after) {
        settings.setOverscan(Checks.size("overscan", before), Checks.size("overscan", after));
        return self();
    }

    /** The room that scrolling to a row leaves at each edge. By default the scroller's CSS scroll-padding. */
    public S scrollPadding(double start, double end) {
        settings.setScrollPadding(Checks.size("scrollPadding", start), Checks.size("scrollPadding", end));
        return self();
    }

    /** Scrolls with the rows, before them. */
    public S header(@Nullable HTMLElement header) {
        settings.header = header;
        return self();
    }

    /** Scrolls with the rows, after them. */
    public S footer(@Nullable HTMLElement footer) {
        settings.footer = footer;
        return self();
    }

    /** Shown while there are no rows. */
    public S empty(@Nullable HTMLElement notice) {
        settings.setEmpty(notice, null);
        return self();
    }

    /** A text to show while there is no item and none is loading. */
    public S emptyText(String text) {
        settings.setEmpty(null, text);
        return self();
    }

    /** How many rows are printed. By default 5,000. With 0, those in sight are. */
    public S printLimit(int count) {
        settings.printLimit = Checks.count("printLimit", count);
        settings.copyLimit = count;
        return self();
    }

    /** Words the last line of a copy or a print that lacks this many rows. */
    public S omittedText(IntFunction<String> text) {
        settings.omittedText = count -> Guard.get(() -> text.apply(count), "");
        return self();
    }

    /** The accessible name. */
    public S label(@Nullable String label) {
        settings.label = label;
        return self();
    }

    /** Shows this row in the first painted frame. */
    public S startAt(int index, Align align, double offset) {
        settings.setInitial(ScrollOptions.initialRow(index, align, offset));
        return self();
    }

    /** Shows the last item in the first painted frame. */
    public S startAtEnd() {
        settings.setInitial(Destination.end(0));
        return self();
    }

    /** What scrolls, if not the host: one of its ancestors. */
    public S scroller(@Nullable HTMLElement ancestor) {
        settings.scroller = ancestor;
        return self();
    }

    /** Has the page scroll the view. */
    public S scrollWithWindow() {
        settings.scroller = Window.current();
        return self();
    }

    /** For renderers that defer their work: called after each batch of rows, before they are measured. */
    public S commit(Runnable finishRendering) {
        settings.commit = () -> Guard.run(finishRendering);
        return self();
    }

    @SuppressWarnings("unchecked")
    final S self() {
        return (S) this;
    }
}
