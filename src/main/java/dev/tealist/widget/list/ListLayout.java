package dev.tealist.widget.list;

import dev.tealist.page.Cleanup;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;

/** A list: rows one after another. */
public class ListLayout<T> extends Layout<T> {
    /** A flex item with an automatic margin shrinks to its content. Tailwind's layer of this name comes before its utilities. */
    private static final String AS_BLOCKS =
            "@layer base{:where([data-tealist=list][style*=column]>*){width:-moz-available;width:-webkit-fill-available}}";

    private final Cleanup rules = new Cleanup();

    public ListLayout(LayoutParts<T> parts) {
        super(parts);
    }

    @Override
    public void build() {
        elements.window().setAttribute("data-tealist", "list");
        rules.run();
        if (!elements.axis().horizontal()) {
            elements.addRules(AS_BLOCKS, rules);
        }
    }

    @Override
    public void destroy() {
        rules.run();
    }
}
