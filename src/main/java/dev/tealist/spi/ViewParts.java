package dev.tealist.spi;

import dev.tealist.page.ViewElements;

/** What a plugin's constructor may choose from. It keeps the parts that it needs, and never this record. */
public record ViewParts<T>(
        Data<T> data,
        Editor<T> editor,
        Geometry geometry,
        ViewElements elements,
        RowAccess<T> rows,
        Scrolling scrolling,
        Passes passes,
        Plugins<T> plugins,
        ViewSlots<T> slots,
        Clock clock) {}
