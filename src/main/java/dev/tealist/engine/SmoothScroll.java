package dev.tealist.engine;

import dev.tealist.data.Change;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A smooth scroll. Each step covers its share of the distance that is left, not of the distance at the start, so rows
 * that turn out larger or smaller on the way change the speed and never the direction.
 */
public final class SmoothScroll {
    private static final double MIN_MS = 200;
    private static final double MAX_MS = 700;

    /** With this a screenful takes about 300 ms. */
    private static final double MS_PER_ROOT_PX = 12;

    /** A longer frame counts as this, so that one hitch does not swallow the scroll. */
    private static final double MAX_FRAME_MS = 50;

    private final Navigator navigator;
    private final Destination destination;

    private final double duration;
    private final @Nullable DoubleUnaryOperator easing;
    private double lastStep;
    private double elapsed;
    private double progress;
    private double distanceBeforeStep;

    /** A duration of NaN is chosen by the distance, and no easing means a soft start and end. */
    public SmoothScroll(
            Navigator navigator,
            Destination destination,
            double now,
            double duration,
            @Nullable DoubleUnaryOperator easing) {
        this.navigator = navigator;
        this.destination = destination;
        this.easing = easing;
        lastStep = now;
        double natural = MS_PER_ROOT_PX * Math.sqrt(Math.abs(navigator.distanceTo(destination)));
        this.duration = Double.isNaN(duration) ? Numbers.clamp(natural, MIN_MS, MAX_MS) : duration;
    }

    /** Moves the anchor, or on the last step hands the navigator the destination. */
    public void step(double now) {
        elapsed += Math.min(MAX_FRAME_MS, now - lastStep);
        lastStep = now;
        double time = elapsed / duration;
        if (time >= 1) {
            arrive();
            return;
        }
        distanceBeforeStep = navigator.distanceTo(destination);
        double eased = easing == null ? time * time * (3 - 2 * time) : easing.applyAsDouble(time);
        // An easing that swings back, overshoots or gives no number only holds the scroll still.
        if (eased > progress && progress < 1) {
            double share = Math.min(1, (eased - progress) / (1 - progress));
            progress = eased;
            navigator.moveTo(navigator.position() + share * distanceBeforeStep);
        }
    }

    public boolean correctOvershoot() {
        boolean overshot =
                navigator.destination() == null && distanceBeforeStep * navigator.distanceTo(destination) < -1;
        distanceBeforeStep = 0;
        if (overshot) {
            arrive();
        }
        return overshot;
    }

    public void arrive() {
        navigator.setDestination(destination);
    }

    public void apply(Change change) {
        if (navigator.destination() != destination
                && destination.index() < navigator.sizes().count()) {
            destination.apply(change);
        }
    }
}
