package dev.tealist.spi;

import dev.tealist.page.ViewElements;

/** What a {@link Part} is made from. */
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
