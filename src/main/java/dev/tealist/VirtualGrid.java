package dev.tealist;

import dev.tealist.data.JavaItems;
import dev.tealist.widget.grid.GridLayout;
import dev.tealist.widget.grid.GridSettings;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Items in columns, as a grid or a masonry wall, with only a screenful of cells in the page.
 *
 * <pre>{@code
 * var grid = new VirtualGrid<>(host, GridOptions.of(photos)
 *         .minColumnWidth(200)
 *         .aspectRatio(1.5)
 *         .render((cell, photo) -> cell.setTextContent(photo.title())));
 * }</pre>
 */
public class VirtualGrid<T> extends VirtualView<T> {
    /** Shows a grid in the host. */
    public VirtualGrid(HTMLElement host, GridOptions<T> options) {
        super(host, options, GridLayout::new);
    }

    /** How many columns there are now. */
    public int columnCount() {
        return ((GridLayout<T>) handle().layout()).columnCount();
    }

    /** Changes the options that {@code edit} sets, and leaves the rest. If it throws, nothing changes. */
    public void setOptions(Consumer<GridOptions<T>> edit) {
        GridOptions<T> options =
                new GridOptions<>((GridSettings<T>) handle().copySettings(), new JavaItems<>(List.of()));
        edit.accept(options);
        handle().setSettings(options.settings.copy());
    }
}
