package dev.tealist.engine;

/** The reader's place: a row, and how far from the viewport's start it starts. */
public record Anchor(int index, double offset) {}
