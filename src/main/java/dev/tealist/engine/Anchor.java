package dev.tealist.engine;

/** The user's place: a row, and how far from the viewport's start it starts. */
public record Anchor(int index, double offset) {}
