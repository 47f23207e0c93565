package dev.tealist.spi;

import dev.tealist.engine.Anchor;
import dev.tealist.engine.Lines;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Viewport;
import dev.tealist.types.IndexRange;

/** Where the rows and the viewport are. {@link Navigator} defines position and anchor. The viewport and the lines are the
 * engine's own objects, which only the scroll code and the layout write to. */
public final class Geometry {
    private final Navigator navigator;
    private final Data<?> data;

    public Geometry(Navigator navigator, Data<?> data) {
        this.data = data;
        this.navigator = navigator;
    }

    public Viewport viewport() {
        return navigator.viewport();
    }

    public double position() {
        return navigator.position();
    }

    /** Where the layout that is under way leads, by what is known now. */
    public double targetPosition() {
        return navigator.targetPosition();
    }

    public Anchor anchor() {
        return navigator.anchor();
    }

    /** The position as the API reports it: from the start of the host's content, and never negative. */
    public double scrollOffset() {
        return Math.max(0, position() + viewport().before);
    }

    public IndexRange visible() {
        return navigator.visible();
    }

    public IndexRange rendered() {
        return navigator.rendered();
    }

    public Lines lines() {
        return navigator.lines();
    }

    /** The length of all rows together. */
    public double total() {
        return navigator.sizes().total();
    }

    public double offsetOf(int index) {
        return navigator.sizes().offsetOf(index);
    }

    public int indexAt(double offset) {
        return navigator.sizes().indexAt(offset);
    }

    /** Within a pixel. */
    public boolean isAtEnd() {
        return navigator.atEnd();
    }

    /** Within {@code atEndThreshold}, which is what the application is told. */
    public boolean isNearEnd() {
        return navigator.isNearEnd(data.settings().atEndThreshold);
    }

    /** Exactly, so that growth by fractions of a pixel does not add up. */
    public boolean isFlushWithEnd() {
        return navigator.isFlushWithEnd();
    }

    /** How far into the spacer the viewport starts. */
    public double spacerOffset() {
        return navigator.mapping().spacerOffset();
    }

    public double spacerLength() {
        return navigator.mapping().length();
    }
}
