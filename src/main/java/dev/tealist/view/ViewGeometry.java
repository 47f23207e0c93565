package dev.tealist.view;

import dev.tealist.engine.Anchor;
import dev.tealist.engine.Lines;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.Viewport;
import dev.tealist.spi.Data;
import dev.tealist.spi.Geometry;
import dev.tealist.types.IndexRange;

/** The engine's state, as plugins and the API read it. */
final class ViewGeometry implements Geometry {
    private final Navigator navigator;
    private final ScrollMapping mapping;
    private final Data<?> data;

    ViewGeometry(Navigator navigator, ScrollMapping mapping, Data<?> data) {
        this.data = data;
        this.navigator = navigator;
        this.mapping = mapping;
    }

    @Override
    public Viewport viewport() {
        return navigator.viewport();
    }

    @Override
    public double position() {
        return navigator.position();
    }

    @Override
    public double targetPosition() {
        return navigator.targetPosition();
    }

    @Override
    public Anchor anchor() {
        return navigator.anchor();
    }

    @Override
    public double scrollOffset() {
        return Math.max(0, position() + viewport().before);
    }

    @Override
    public IndexRange visible() {
        return navigator.visible();
    }

    @Override
    public IndexRange rendered() {
        return navigator.rendered();
    }

    @Override
    public Lines lines() {
        return navigator.lines();
    }

    @Override
    public double total() {
        return navigator.sizes().total();
    }

    @Override
    public double offsetOf(int index) {
        return navigator.sizes().offsetOf(index);
    }

    @Override
    public int indexAt(double offset) {
        return navigator.sizes().indexAt(offset);
    }

    @Override
    public boolean isAtEnd() {
        return navigator.atEnd();
    }

    @Override
    public boolean isNearEnd() {
        return navigator.isNearEnd(data.settings().atEndThreshold);
    }

    @Override
    public boolean isFlushWithEnd() {
        return navigator.isFlushWithEnd();
    }

    @Override
    public double spacerOffset() {
        return mapping.spacerOffset();
    }

    @Override
    public double spacerLength() {
        return mapping.length();
    }
}
