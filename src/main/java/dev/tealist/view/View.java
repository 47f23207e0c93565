package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.AssumedMeasurer;
import dev.tealist.rows.ReadingLine;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.AssumedScrollSync;
import dev.tealist.scroll.HostScrollSync;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollOwner;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.SettingsChange;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.spi.ViewSlots;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * One view in the page. It builds the parts and destroys them. Parts that cannot import each other call back to it, each
 * through an interface of its own, and it passes the call on.
 */
public final class View<T> implements PassScheduler.Owner, ScrollOwner, SizeWatcher.Owner {
    private final PassQueue queue = PassQueue.ofBrowser();
    private final PassScheduler scheduler = new PassScheduler(this, queue);
    private final Plugins<T> plugins = new Plugins<>(scheduler);
    private final ViewSlots<T> slots = new ViewSlots<>();
    private final Navigator navigator = new Navigator(new SizeIndex(), new Viewport());
    private final ScrollController scrolling = new ScrollController(navigator, scheduler, this, queue.clock());
    private final boolean hasLayout = Dom.hasLayout();

    /** Gives the host back what plugins took from it before the view opened. */
    private final Cleanup hostContent = new Cleanup();

    private final Data<T> data;
    private final ViewElements elements;
    private final SizeEstimates<T> estimates;
    private final SizeWatcher<T> watcher;
    private final RenderedRows<T> rows;
    private final HostScrollSync sync;
    private final Layout<T> layout;
    private final DomSurface<T> surface;
    private final Pass pass;
    private final ViewParts<T> parts;

    /** The settings that the elements were last updated for. */
    private @Nullable ViewSettings<T> applied;

    public View(
            HTMLElement host, ViewSettings<T> settings, Items<T> items, Function<LayoutParts<T>, Layout<T>> layoutOf) {
        Faults.expectType(
                Dom.isElement(host) && !Js.isTruthy(Dom.markOf(host)), "host", "an element with no view in it", host);
        settings.check(host, items);
        SizeEstimates.check(settings, host, items.size());
        if (!Js.isNil(Dom.markOf(host))) {
            // An outer scroller keeps its position in the last view's rows until it is laid out without them.
            Dom.hasBox(host);
        }
        Dom.mark(host, true);
        navigator.setDestination(takeOver(host, settings));
        navigator.sizes().apply(new Change(0, 0, items.size()));

        data = new Data<>(items, settings);
        elements = new ViewElements(host, new Axis(settings.horizontal, false), settings.renderedParts);
        BasePart<T> core = new BasePart<>(new RowList<>(), data, elements, plugins, slots, navigator);
        estimates = new SizeEstimates<>(core);
        watcher = new SizeWatcher<>(core, this);
        ReadingLine<T> readingLine = new ReadingLine<>(core);
        RowMeasurer<T> measurer = hasLayout
                ? new RowMeasurer<>(core, estimates, readingLine)
                : new AssumedMeasurer<>(core, estimates, readingLine);
        sync = hasLayout
                ? new HostScrollSync(scrolling, elements, data, slots)
                : new AssumedScrollSync(scrolling, elements, data, slots);
        rows = new RenderedRows<>(core, estimates, measurer, watcher);
        navigator.setHost(rows);

        LayoutPart<T> all = new LayoutPart<>(core, rows, measurer, estimates);
        Editor<T> editor = new ItemEditor<>(all, scheduler, scrolling);
        LayoutParts<T> layoutParts = new LayoutParts<>(
                new ViewParts<>(data, editor, navigator, elements, rows, scrolling, scheduler, plugins, slots), all);
        layout = layoutOf.apply(layoutParts);
        slots.layout = layout;
        surface = new DomSurface<>(layoutParts, layout, scrolling, sync, watcher, readingLine);
        pass = new Pass(surface, navigator, plugins, slots, scheduler, scrolling);
        new Printing<>(all, layout, scheduler);
        new TextCopying<>(all, layout);
        FeedKeys.listen(elements, plugins, scheduler.lifetime());
        parts = new ViewParts<>(
                data, layout.editor(editor), navigator, elements, rows, scrolling, scheduler, plugins, slots);
        open(settings);
    }

    public ViewParts<T> parts() {
        return parts;
    }

    public Layout<T> layout() {
        return layout;
    }

    /** The settings must have been checked. */
    void configure(ViewSettings<T> next) {
        ViewSettings<T> old = data.settings();
        SettingsChange change = new SettingsChange(old, next, layout.fillsInParts());
        scheduler.catchUp();
        data.setSettings(next);
        navigator.viewport().renderAllUpTo = next.renderAllUpTo;
        navigator.viewport().setOverscan(next.overscanBefore, next.overscanAfter);
        for (int i = 0; i < next.plugins().size(); i++) {
            next.plugins().get(i).applyTo(parts);
        }
        if (change.sizes) {
            estimates.settingsChanged(old);
        }
        layout.settingsChanged();
        if (change.rendering) {
            rows.renderAllAgain();
        }
        scheduler.request(Update.SETTINGS);
    }

    /** Inside a callback, the rows are released when that phase of the pass ends. The host is free for another view at once. */
    public void destroy() {
        if (!scheduler.isDestroyed()) {
            Dom.mark(elements.host(), false);
            scheduler.destroy();
            plugins.forEach(plugins::remove);
            surface.reset();
            sync.destroy();
            scheduler.stop();
            elements.destroy();
            hostContent.run();
            scrolling.finish(false);
        }
    }

    @Override
    public Phase run(Phase phase) {
        if (phase == Phase.PREPARE) {
            return prepare();
        }
        Phase next = pass.run(phase);
        // In a scroller that others share, their writes would outdate what this view has read. So it does not pause.
        while (!elements.scroller().isHost() && next.isBefore(Phase.NOTIFY) && !scheduler.isDestroyed()) {
            next = pass.run(next);
        }
        return next;
    }

    @Override
    public void startFrame(boolean hasPass) {
        if (hasPass) {
            scrolling.step();
        } else {
            watcher.observe(true);
        }
    }

    @Override
    public boolean readScroll() {
        return sync.readAhead();
    }

    @Override
    public boolean rendersLater() {
        // With nothing to measure, the framework need not have rendered by the end of a pass.
        return data.settings().commit != null && hasLayout;
    }

    @Override
    public void markRowsDirty() {
        rows.markDirty();
    }

    @Override
    public void passFailed(boolean again) {
        rows.markDirty();
        rows.list().measureAllAgain();
        if (again) {
            scrolling.finish(false);
        }
    }

    @Override
    public void stopped() {
        rows.clear();
    }

    @Override
    public boolean expectsRows() {
        return slots.loader.expectsRows();
    }

    @Override
    public boolean holdsDestination() {
        return rows.areProvisional();
    }

    @Override
    public boolean needsPassOnScroll() {
        return layout.hasScrolledAcross();
    }

    @Override
    public void scrollingPaused() {
        if (rows.hasPlaceholders()) {
            rows.markDirty();
        }
        scheduler.runNow();
    }

    @Override
    public void userScrolled(boolean forward) {
        scheduler.note(Update.SCROLL);
        slots.follower.userScrolled(forward);
    }

    @Override
    public void jumped(double distance) {
        rows.offscreen().anchorOnRevealedRow(distance);
    }

    @Override
    public void beforeResizing() {
        surface.window().holdRoomPastEnd();
    }

    @Override
    public void beforeSnapping() {
        surface.window().place();
    }

    @Override
    public void scrolled() {
        watcher.tellOthersOfScroll();
    }

    @Override
    public void reconnected() {
        watcher.reconnect();
    }

    @Override
    public void hostMoved() {
        sync.markLost();
    }

    @Override
    public boolean hasShifted() {
        return scheduler.isDisplayed() && sync.hasShifted();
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
        configure(settings);
        updateElements();
        for (int i = 0; i < settings.plugins().size(); i++) {
            settings.plugins().get(i).afterOpen(parts);
        }
    }

    private Phase prepare() {
        updateElements();
        sync.prepare();
        return Phase.READ;
    }

    /** Makes the elements around the rows match the settings. It waits for a pass, as a callback may change them. */
    private void updateElements() {
        ViewSettings<T> next = data.settings();
        if (applied == next) {
            return;
        }
        SettingsChange change = new SettingsChange(applied, next, layout.fillsInParts());
        if (change.rowElements) {
            rows.clear();
        }
        if (scheduler.isDestroyed()) {
            return;
        }
        if (change.window) {
            surface.reset();
            elements.build(next.tag, next.horizontal, next.role, next.itemRole);
            layout.build();
            // With the spacer at its length from the start, the first rows are laid out beside the scrollbar.
            estimates.update();
            sync.startSpacer();
        }
        if (change.window || change.sizes) {
            Dom.stylePx(elements.window(), "gap", next.gap);
        }
        if (change.surroundings) {
            elements.setHeaderAndFooter(next.header, next.footer);
            elements.setRoleAndLabel(next.role, next.label);
        }
        layout.updateElements(change);
        if (change.scroller) {
            sync.bind();
        }
        watcher.restart();
        // Only now, so that the next pass does it all again if any of it has thrown.
        applied = next;
    }
}
