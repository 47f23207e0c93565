package dev.tealist.plugin.groups;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Grouping;
import dev.tealist.engine.Baseline;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.RowLayout;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Gives each row that starts a group a header. The header is part of that row's place, so the engine knows only rows.
 * If headers stick and the rendered range starts inside a group, its first row gets a repeated header.
 */
final class GroupHeaderPlugin<T> extends Plugin<T> {
    private final Data<T> data;
    private final ViewElements elements;
    private final RowAccess<T> rows;
    private final RowLayout<T> layout;
    private GroupSettings<T> settings;
    private @Nullable Object renderedBy;

    /** The room that a header which has not been measured is taken to need. */
    private double headerRoom;

    GroupHeaderPlugin(ViewParts<T> view, GroupSettings<T> settings) {
        super(Rank.GROUP_HEADERS);
        this.settings = settings;
        data = view.data();
        elements = view.elements();
        rows = view.rows();
        layout = view.plugins().layout();
    }

    void setSettings(GroupSettings<T> settings) {
        this.settings = settings;
    }

    @Override
    public void decorate() {
        Grouping<T> grouping = settings.grouping;
        boolean reusable = settings.render == renderedBy && !rows.isRefreshingAll();
        renderedBy = settings.render;
        headerRoom = reusable ? headerRoom : 0;
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.header() != null) {
                rows.pool().giveBack(row.header());
            }
        }
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            // A callback may have changed the data, so the index is checked. Another round follows then.
            boolean inRange = rows.range().contains(row.index());
            boolean starts = grouping != null && inRange && grouping.startsGroup(data.items(), row.index());
            boolean repeated = !starts && inRange && row.index() == rows.range().first() && settings.stickyHeaders;
            Object group = grouping == null || !(starts || repeated) ? null : firstKnownGroup(grouping, row);
            RowElement<T> header = group == null ? null : headerOf(group, reusable);
            if (header != null && !settings.stickyHeaders) {
                header.position(elements.axis(), false, 0);
            }
            row.setHeader(header, repeated);
        }
    }

    /** With {@code counts}, it is known where the headers are. */
    @Override
    public Baseline adjustEstimates(Baseline baseline) {
        Grouping<T> grouping = settings.grouping;
        return grouping == null || grouping.countBefore(0) < 0
                ? baseline
                : baseline.plus(headerRoom, grouping::countBefore);
    }

    /** The first header to be measured gives the estimate. A new estimate moves every offset, so it then stays. */
    @Override
    public boolean chooseDestination() {
        for (Row<T> row = rows.first(); row != null && headerRoom == 0; row = row.next()) {
            if (row.header() != null && row.headerSize() > 0) {
                headerRoom = row.headerSize() + data.settings().gap;
                if (settings.grouping != null && settings.grouping.countBefore(0) == 0) {
                    rows.invalidateEstimates();
                    rows.updateEstimates();
                }
            }
        }
        return false;
    }

    private @Nullable Object firstKnownGroup(Grouping<T> grouping, Row<T> from) {
        Object group = null;
        for (Row<T> row = from; group == null && row != null && rows.range().contains(row.index()); row = row.next()) {
            group = grouping.groupOf(data.items(), row.index());
        }
        return group;
    }

    private RowElement<T> headerOf(Object group, boolean reusable) {
        RowElement<T> existing = reusable ? rows.pool().take(group, true) : null;
        if (existing != null) {
            return existing;
        }
        HTMLElement node = elements.createItem(data.settings().itemTag);
        node.getStyle().setCssText("list-style:none");
        node.setAttribute("data-group", Js.toText(data.settings().toNative.convert(group)));
        HTMLElement content = layout.contentOf(node, true);
        if (settings.render == null) {
            content.setTextContent(node.getAttribute("data-group"));
            Dom.style(node, "background", ViewElements.BACKGROUND);
        } else {
            settings.render.apply(content, group);
        }
        return RowElement.forHeader(node, group);
    }
}
