package dev.tealist.view;

import dev.tealist.engine.Navigator;
import dev.tealist.scroll.ScrollController;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewSlots;

/** Brings the page in line with the anchor. Each of its main methods is one {@link Phase}, and returns the next. */
final class Pass {
    /** A layout can change its own viewport, by bringing a scrollbar or by growing the host. This bounds the repeats. */
    private static final int MAX_LAYOUTS = 5;

    private final Surface surface;
    private final Navigator navigator;
    private final Plugins<?> plugins;
    private final ViewSlots<?> slots;
    private final PassScheduler scheduler;
    private final ScrollController scrolling;

    private Update update = new Update(0);
    private int layouts;
    /** The layout that is under way has been given another destination once. */
    private boolean corrected;

    Pass(
            Surface surface,
            Navigator navigator,
            Plugins<?> plugins,
            ViewSlots<?> slots,
            PassScheduler scheduler,
            ScrollController scrolling) {
        this.surface = surface;
        this.navigator = navigator;
        this.plugins = plugins;
        this.slots = slots;
        this.scheduler = scheduler;
        this.scrolling = scrolling;
    }

    Phase run(Phase phase) {
        if (phase == Phase.READ) {
            return read();
        } else if (phase == Phase.RENDER) {
            surface.render(navigator.nextRows(), update);
            return Phase.MEASURE;
        } else if (phase == Phase.MEASURE) {
            return measure();
        } else if (phase == Phase.RESIZE) {
            surface.resizeSpacer(update.isEdit());
            return Phase.ALIGN;
        } else if (phase == Phase.ALIGN) {
            return surface.align() && ++layouts < MAX_LAYOUTS ? startLayout(true) : Phase.PLACE;
        } else if (phase == Phase.PLACE) {
            return place();
        }
        surface.observe();
        plugins.forEach(plugin -> plugin.afterPass(update));
        if (navigator.lacksRowsAhead()) {
            // Between frames, because a frame that renders rows as well as painting them is one that a reader feels.
            scheduler.clock().task(() -> {
                navigator.lookAhead();
                scheduler.runNow();
            });
        }
        return Phase.IDLE;
    }

    private Phase read() {
        boolean wasHidden = !scheduler.isDisplayed();
        update = scheduler.takeUpdate(surface.read(scheduler.peekUpdate().isFull()));
        if (!scheduler.isDisplayed()) {
            return endLayout();
        }
        scrolling.beforeLayout();
        surface.start(update, wasHidden);
        plugins.forEach(plugin -> plugin.beforeLayout(update));
        layouts = 0;
        return startLayout(update.isFull());
    }

    private Phase startLayout(boolean full) {
        corrected = false;
        surface.fit(full);
        slots.follower.chooseDestination();
        navigator.startLayout();
        return Phase.RENDER;
    }

    private Phase measure() {
        if (navigator.needsMoreRows(surface.measure())) {
            return Phase.RENDER;
        }
        if (!corrected && (scrolling.correctOvershoot() || slots.follower.chooseDestination())) {
            corrected = true;
            navigator.startLayout();
            return Phase.RENDER;
        }
        if (surface.wasHiddenByRendering()) {
            scheduler.setDisplayed(false);
            return endLayout();
        }
        return Phase.RESIZE;
    }

    private Phase place() {
        if (!surface.isPending()) {
            surface.finishLayout();
            plugins.forEach(plugin -> plugin.afterLayout(update));
        }
        surface.placeWindow();
        if (!surface.isPending()) {
            return endLayout();
        }
        // The rows that are there have their places. The rest is left to the pass that follows the framework's render.
        scheduler.carryUpdateOver();
        surface.observe();
        return Phase.IDLE;
    }

    private Phase endLayout() {
        scrolling.afterLayout();
        return Phase.NOTIFY;
    }
}
