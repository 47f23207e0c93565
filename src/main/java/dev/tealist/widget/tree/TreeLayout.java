package dev.tealist.widget.tree;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.SettingsChange;
import dev.tealist.spi.Update;
import dev.tealist.tree.Outline;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import org.jspecify.annotations.Nullable;

/** A tree's rows. They are siblings in the page, so each tells its level and its place among its parent's children. */
final class TreeLayout<T> extends Layout<T> {
    private final Outline<T> outline;

    private boolean rightToLeft;

    /** The settings that the rows were made for. */
    private @Nullable TreeSettings<T> applied;

    TreeLayout(LayoutParts<T> parts, Outline<T> outline) {
        super(parts);
        this.outline = outline;
    }

    @Override
    public void build() {
        elements.setRoles(elements.window(), "tree", "treeitem");
        elements.window().setAttribute("data-tealist", "tree");
    }

    @Override
    public void updateElements(SettingsChange change) {
        TreeSettings<T> old = applied;
        TreeSettings<T> next = settings();
        applied = next;
        if (old == null || old.multiple != next.multiple) {
            Dom.putAttribute(elements.window(), "aria-multiselectable", next.multiple ? "true" : null);
        }
        if (old != null && old.createContent != next.createContent) {
            rows.clear();
        } else if (old != null && (old.renderNode != next.renderNode || old.text != next.text)) {
            rows.renderAllAgain();
        }
    }

    @Override
    public void beforeLayout(Update update) {
        if (update.isFull() && rightToLeft != Dom.isRightToLeft(elements.host())) {
            rightToLeft = !rightToLeft;
            rows.markDirty();
        }
        // A node that has moved to another depth is rendered again.
        for (Row<T> row = update.isEdit() ? list.first() : null; row != null; row = row.next) {
            if (row.index >= 0 && row.element != null && row.element.parts() instanceof TreeRow parts) {
                row.dirty = row.dirty || parts.depth() != outline.nodeAt(row.index).depth;
            }
        }
    }

    @Override
    public void label(RowElement<T> element, int index) {
        element.setIndex(index);
        partsOf(element).show(outline.nodeAt(index), outline, settings(), rightToLeft);
    }

    @Override
    public void fill(RowElement<T> element, T item, int index) {
        TreeRow parts = partsOf(element);
        parts.takeWidthBack();
        if (settings().renderNode == null) {
            Dom.setText(parts.content(), settings().text.apply(item));
        } else {
            settings().renderNode.render(parts.content(), item, parts.depth());
        }
    }

    @Override
    public void afterLayout() {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.element != null && row.element.parts() instanceof TreeRow parts) {
                parts.widenIfSelected();
            }
        }
    }

    @Override
    public int depthOf(int index) {
        return outline.nodeAt(index).depth;
    }

    @Override
    public boolean measure() {
        // A framework's new row is measured only once it has its toggle.
        return !rows.isDirty() && super.measure();
    }

    private TreeRow partsOf(RowElement<T> element) {
        if (element.parts() instanceof TreeRow known) {
            return known;
        }
        TreeRow parts = new TreeRow(element.node(), elements);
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
