package dev.tealist.spi;

import dev.tealist.engine.Navigator;
import dev.tealist.page.ViewElements;

/** What a {@link Part} is made from. */
public record ViewParts<T>(
        Data<T> data,
        Editor<T> editor,
        Navigator navigator,
        ViewElements elements,
        RowAccess<T> rows,
        Scrolling scrolling,
        Passes passes,
        Plugins<T> plugins,
        ViewSlots<T> slots) {}
