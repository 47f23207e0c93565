package dev.tealist.widget.tree;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Plugin;
import dev.tealist.tree.Outline;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import org.jspecify.annotations.Nullable;

/** A tree's rows. They are siblings in the page, so each tells its level and its place among its parent's children. */
final class TreeLayout<T> extends Layout<T> {
    private final Outline<T> outline;
    private final Plugin<T> hooks;
    private boolean rightToLeft;

    /** The settings that the rows were made for. */
    private @Nullable TreeSettings<T> applied;

    TreeLayout(LayoutParts<T> parts, Outline<T> outline) {
        super(parts);
        this.outline = outline;
        hooks = parts.view().plugins().hooks();
    }

    @Override
    public boolean beforeLayout(boolean thorough) {
        if (thorough && rightToLeft != Dom.isRightToLeft(elements.host())) {
            rightToLeft = !rightToLeft;
            rows.clear();
        }
        return false;
    }

    @Override
    public void build() {
        elements.setItemRole("treeitem");
        elements.window().setAttribute("role", "tree");
        elements.window().setAttribute("data-tealist", "tree");
    }

    @Override
    public void updateElements() {
        TreeSettings<T> old = applied;
        TreeSettings<T> next = settings();
        applied = next;
        Dom.putAttribute(elements.window(), "aria-multiselectable", next.multiple ? "true" : null);
        if (old != null && (old.createContent != next.createContent || old.selects != next.selects)) {
            rows.clear();
        } else if (old != null && (old.renderNode != next.renderNode || old.text != next.text)) {
            rows.refresh(-1);
        }
    }

    /** A node that has moved to another depth is rendered again. */
    @Override
    public void keepRows() {
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.index() >= 0 && row.element() != null && row.element().parts() instanceof TreeRow parts) {
                row.setStale(row.isStale() || parts.depth() != outline.nodeAt(row.index()).depth);
            }
        }
    }

    @Override
    public void label(RowElement<T> element, int index) {
        element.setIndex(index);
        partsOf(element, index).show(outline.nodeAt(index), outline, settings(), rightToLeft);
    }

    @Override
    public void fill(RowElement<T> element, T item, int index) {
        TreeRow parts = partsOf(element, index);
        if (settings().renderNode == null) {
            Dom.setText(parts.content(), settings().text.apply(item));
        } else {
            settings().renderNode.render(parts.content(), item, parts.depth());
        }
    }

    private TreeRow partsOf(RowElement<T> element, int index) {
        if (element.parts() instanceof TreeRow known) {
            return known;
        }
        TreeRow parts = new TreeRow(element.node(), elements, hooks.takeServedElement(index, "content"));
        element.setParts(parts);
        if (settings().createContent != null) {
            settings().createContent.apply(parts.content(), parts);
        }
        return parts;
    }

    private TreeSettings<T> settings() {
        return (TreeSettings<T>) data.settings();
    }
}
