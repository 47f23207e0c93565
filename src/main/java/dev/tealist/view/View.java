package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.OffscreenRows;
import dev.tealist.rows.ReadingLine;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.HostScrollSync;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollOwner;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** One view in the page. It builds the parts, connects those that cannot import each other, and destroys them. */
public final class View<T> implements PassScheduler.Owner, ScrollOwner {
    private final PassScheduler scheduler = new PassScheduler(this);
    private final PluginList<T> plugins = new PluginList<>(scheduler);
    private final Navigator navigator = new Navigator(new SizeIndex(), new Viewport());
    private final ScrollController scrolling = new ScrollController(navigator, scheduler, this);

    /** Gives the host back what plugins took from it before the view opened. */
    private final Cleanup hostContent = new Cleanup();

    private final ViewData<T> data;
    private final ViewElements elements;
    private final SizeEstimates<T> estimates;
    private final SizeWatcher watcher;
    private final RenderedRows<T> rows;
    private final OffscreenRows<T> offscreen;
    private final HostScrollSync sync;
    private final Layout<T> layout;
    private final Pass<T> pass;
    private final Printing<T> printing;

    /** Null in a browser. */
    private final @Nullable AssumedPass<T> assumedPass;

    private final ViewParts<T> parts;

    /** The settings that the elements were last updated for. */
    private @Nullable ViewSettings<T> applied;

    public View(
            HTMLElement host, ViewSettings<T> settings, Items<T> items, Function<LayoutParts<T>, Layout<T>> layoutOf) {
        Faults.expectType(Dom.isElement(host) && !Dom.isMarked(host), "host", "an element with no view in it", host);
        check(host, settings, items);
        Dom.mark(host);
        navigator.setDestination(takeOver(host, settings));
        navigator.sizes().apply(new Change(0, 0, items.size()));

        RowList<T> list = new RowList<>();
        ScrollMapping mapping = new ScrollMapping(navigator.sizes(), navigator.viewport());
        data = new ViewData<>(items, settings);
        elements = new ViewElements(host, new Axis(settings.horizontal, false));
        estimates = new SizeEstimates<>(navigator, list, data, plugins);
        watcher = new SizeWatcher(list, elements, data, scheduler, plugins, this::hostMoved);
        rows = new RenderedRows<>(list, data, elements, scheduler, plugins, estimates, watcher);
        offscreen = new OffscreenRows<>(rows, navigator, mapping, elements, data);
        sync = new HostScrollSync(navigator, mapping, scrolling, scheduler, this, elements, data, watcher::restart);
        navigator.setHost(rows);

        ReadingLine<T> readingLine = new ReadingLine<>(navigator, elements, list, scheduler);
        Geometry geometry = new ViewGeometry(navigator, mapping, elements);
        Editor<T> editor = new ItemEditor<>(data, plugins, scheduler, navigator, scrolling, rows, estimates);
        LayoutParts<T> layoutParts = new LayoutParts<>(
                new ViewParts<>(data, editor, geometry, elements, rows, scrolling, scheduler, plugins),
                navigator,
                rows,
                new RowMeasurer<>(navigator, data, elements, estimates, readingLine),
                estimates,
                offscreen);
        layout = layoutOf.apply(layoutParts);
        pass = new Pass<>(layoutParts, layout, scheduler, scrolling, sync, watcher, readingLine);
        printing = new Printing<>(layoutParts, layout, scheduler);
        assumedPass = Dom.hasLayout() ? null : new AssumedPass<>(layoutParts, layout, scheduler, scrolling);
        parts = new ViewParts<>(data, layout.editor(editor), geometry, elements, rows, scrolling, scheduler, plugins);
        open(settings);
    }

    public ViewParts<T> parts() {
        return parts;
    }

    public Layout<T> layout() {
        return layout;
    }

    /** Throws for settings that cannot work with this host and this data. */
    static <T> void check(HTMLElement host, ViewSettings<T> settings, Items<T> items) {
        settings.check(host, items);
        SizeEstimates.check(settings, host, items.size());
    }

    /** The settings must have been checked. */
    void configure(ViewSettings<T> next) {
        ViewSettings<T> old = data.settings();
        data.setSettings(next);
        navigator.setRenderAllUpTo(next.renderAllUpTo);
        navigator.viewport().setOverscan(next.overscanBefore, next.overscanAfter);
        for (int i = 0; i < next.plugins().size(); i++) {
            next.plugins().get(i).applyTo(parts);
        }
        estimates.settingsChanged(old);
        layout.settingsChanged();
        if (old.render != next.render || old.kind != next.kind) {
            rows.refresh(-1);
        }
        scheduler.requestForSettings();
    }

    /** Inside a callback, the rows are released when the pass ends. The host is free for another view at once. */
    public void destroy() {
        if (!scheduler.isDestroyed()) {
            scheduler.destroy();
            rows.destroy();
            plugins.destroy();
            printing.destroy();
            pass.reset();
            sync.destroy();
            watcher.destroy();
            Dom.unmark(elements.host());
            if (!scheduler.isRunning()) {
                rows.clear();
            }
            elements.destroy();
            hostContent.run();
            scrolling.finish(false);
        }
    }

    @Override
    public void runPass() {
        if (printing.isActive()) {
            printing.run();
        } else if (assumedPass != null) {
            updateElements();
            assumedPass.run();
        } else {
            updateElements();
            pass.run();
        }
    }

    @Override
    public void startFrame() {
        scrolling.step();
    }

    @Override
    public void startObserving() {
        watcher.watch(true);
    }

    @Override
    public void markRowsOutdated() {
        rows.markOutdated();
    }

    @Override
    public boolean readScroll() {
        return assumedPass == null && sync.readAhead();
    }

    @Override
    public boolean rendersLater() {
        // With nothing to measure, the framework need not have rendered by the end of a pass.
        return data.settings().commit != null && assumedPass == null;
    }

    @Override
    public void stopped() {
        rows.clear();
    }

    @Override
    public boolean expectsRows() {
        return plugins.expectsRows();
    }

    @Override
    public boolean holdsDestination() {
        return rows.hasPlaceholders();
    }

    @Override
    public boolean hasRendered() {
        return true;
    }

    @Override
    public boolean needsPassOnScroll() {
        return layout.hasScrolledAcross();
    }

    @Override
    public void userScrolled(boolean forward) {
        plugins.userScrolled(forward);
    }

    @Override
    public void jumped(double distance) {
        offscreen.anchorOnRevealedRow(distance);
    }

    @Override
    public void beforeSnapping() {
        pass.placeWindow();
    }

    @Override
    public void scrolled() {
        watcher.tellOthersOfScroll();
    }

    @Override
    public void scrollingPaused() {
        if (rows.hasPlaceholders()) {
            rows.markOutdated();
        }
        scheduler.runNow();
    }

    @Override
    public void reconnected() {
        watcher.watchAncestors();
    }

    private void hostMoved() {
        sync.markLost();
    }

    /** Lets plugins deal with what is in the host already, and returns where the view opens. */
    private @Nullable Destination takeOver(HTMLElement host, ViewSettings<T> settings) {
        Destination initial = settings.takeInitial();
        for (int i = 0; i < settings.plugins().size(); i++) {
            Destination found = settings.plugins().get(i).beforeOpen(host, settings, hostContent);
            initial = initial == null ? found : initial;
        }
        return initial;
    }

    private void open(ViewSettings<T> settings) {
        plugins.add(layout);
        configure(settings);
        updateElements();
        for (int i = 0; i < settings.plugins().size(); i++) {
            settings.plugins().get(i).afterOpen(parts);
        }
    }

    /** Makes the elements around the rows match the settings. It waits for a pass, as a callback may change them. */
    private void updateElements() {
        ViewSettings<T> old = applied;
        ViewSettings<T> next = data.settings();
        if (old == next) {
            return;
        }
        applied = next;
        boolean rebuild = old == null || next.needsNewWindow(old);
        if (old == null
                || rebuild
                || (old.create != next.create && !layout.fillsInParts())
                || !Js.sameText(old.itemTag, next.itemTag)
                || old.givesSizes() != next.givesSizes()) {
            rows.clear();
        }
        if (scheduler.isDestroyed()) {
            return;
        }
        if (rebuild) {
            pass.reset();
            elements.build(next.tag, next.horizontal);
            layout.build();
            // With the spacer at its length from the start, the first rows are laid out beside the scrollbar.
            estimates.update();
            sync.startSpacer();
        }
        Dom.stylePx(elements.window(), "gap", next.gap);
        elements.setHeaderAndFooter(next.header, next.footer);
        elements.setLabel(next.label);
        plugins.updateElements();
        if (old == null || rebuild || old.scroller != next.scroller) {
            sync.bind(next.scroller == null ? elements.host() : next.scroller);
        }
        watcher.restart();
    }
}
