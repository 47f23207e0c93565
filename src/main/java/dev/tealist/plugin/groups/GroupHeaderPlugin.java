package dev.tealist.plugin.groups;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Grouping;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Plugin;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Gives each row that starts a group a header. The header is part of that row's place, so the engine knows only rows.
 * Where headers stick and the range begins within a group, its first row gets one too, which takes no room.
 */
public final class GroupHeaderPlugin<T> extends Plugin<T> {
    /** The headers in the page. A header is a cell whose kind is its group. */
    private @Nullable RowElement<T> headers;

    private @Nullable Object renderedBy;

    public GroupHeaderPlugin(View<T> view) {
        super(view);
    }

    @Override
    public void decorate() {
        Grouping<T> grouping = view.settings.grouping;
        if (view.settings.renderGroup != renderedBy || view.rows.refreshingAll) {
            renderedBy = view.settings.renderGroup;
            destroy();
        }
        RowElement<T> kept = null;
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            // A callback may have changed the data. Another round follows then.
            boolean inRange = view.rows.inRange(row);
            boolean starts = grouping != null && inRange && grouping.startsGroup(view.items, row.index);
            boolean continues = !starts && inRange && row.index == view.rows.first && view.settings.stickyGroups;
            Object group = grouping == null || !(starts || continues) ? null : firstKnownGroup(grouping, row);
            RowElement<T> header = group == null ? null : take(group);
            row.measured &= header == row.header && (header == null || continues == row.continues);
            if (header != null && !view.settings.stickyGroups) {
                header.position(view.axis, false, 0);
            }
            row.header = header;
            row.continues = continues;
            if (header != null) {
                header.next = kept;
                kept = header;
            }
        }
        destroy();
        headers = kept;
    }

    /** Removes the headers that are still in the list. */
    @Override
    public void destroy() {
        for (; headers != null; headers = headers.next) {
            view.watcher.unobserve(headers);
            Dom.remove(headers.element);
        }
    }

    private @Nullable Object firstKnownGroup(Grouping<T> grouping, Row<T> from) {
        Object group = null;
        for (Row<T> row = from;
                group == null && row != null && row.index >= 0 && row.index <= view.rows.last;
                row = row.next) {
            group = grouping.groupOf(view.items, row.index);
        }
        return group;
    }

    /** The header that already shows this group, taken out of the list, or a new one. */
    private RowElement<T> take(Object group) {
        RowElement<T> before = null;
        for (RowElement<T> header = headers; header != null; before = header, header = header.next) {
            if (header.kind.equals(group) && header.element.getParentNode() == view.skeleton.window) {
                if (before == null) {
                    headers = header.next;
                } else {
                    before.next = header.next;
                }
                return header;
            }
        }
        HTMLElement element = view.skeleton.createItem(view.settings.itemTag);
        element.getStyle().setCssText("list-style:none");
        element.setAttribute("data-group", Js.toText(view.settings.toNative.convert(group)));
        HTMLElement content = view.layout.contentOf(element, true);
        if (view.settings.renderGroup == null) {
            content.setTextContent(element.getAttribute("data-group"));
            Dom.style(element, "background", ViewElements.BACKGROUND);
        } else {
            view.settings.renderGroup.apply(content, group);
        }
        return new RowElement<>(element, group);
    }
}
