package dev.tealist.widget.list;

import dev.tealist.page.RowElement;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;

/** A list: rows one after another. */
public class ListLayout<T> extends Layout<T> {
    public ListLayout(LayoutParts<T> parts) {
        super(parts);
    }

    @Override
    public void build() {
        elements.window().setAttribute("data-tealist", "list");
    }

    @Override
    public boolean unstyle(RowElement<T> element) {
        element.unstyle(elements.axis());
        return true;
    }
}
