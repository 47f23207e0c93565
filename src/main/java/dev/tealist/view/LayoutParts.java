package dev.tealist.view;

import dev.tealist.spi.ViewParts;

/** What a layout is made from. */
public record LayoutParts<T>(ViewParts<T> view, LayoutPart<T> core) {}
