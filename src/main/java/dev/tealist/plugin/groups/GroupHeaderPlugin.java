package dev.tealist.plugin.groups;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.Change;
import dev.tealist.data.Grouping;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.engine.Baseline;
import dev.tealist.page.Row;
import dev.tealist.page.RowHeader;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Gives each row that starts a group a header. The header is part of that row's place, so the engine knows only rows.
 * If headers stick and the rendered range starts inside a group, its first row gets a repeated header.
 */
final class GroupHeaderPlugin<T> extends Plugin<T> implements ViewSlots.Headers {
    private GroupSettings<T> settings;

    /** Those that are in the page. */
    private Sequence<Header<T>> headers = new Sequence<>();

    /** They must be rendered again. */
    private boolean dirty;

    // What they were made for.
    private @Nullable HTMLElement window;
    private @Nullable String tag;

    /** The room that a header which has not been measured is taken to need. */
    private double headerRoom;

    private static final class Header<T> extends RowHeader<T> {
        final Object group;

        Header(HTMLElement node, Object group) {
            super(node);
            this.group = group;
        }
    }

    GroupHeaderPlugin(ViewParts<T> view, GroupSettings<T> settings) {
        super(view, Rank.GROUP_HEADERS);
        this.settings = settings;
        slots.headers = this;
        rows.invalidateEstimates();
    }

    void setSettings(GroupSettings<T> next) {
        dirty |= next.render != settings.render;
        if (next.grouping != settings.grouping || next.pinnedCount != settings.pinnedCount) {
            rows.invalidateEstimates();
        }
        settings = next;
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        dirty |= change.refreshesAll();
    }

    @Override
    public void decorateRows() {
        Grouping<T> grouping = settings.shownGrouping();
        boolean reusable = !dirty && window == elements.window() && Js.sameText(tag, data.settings().itemTag);
        dirty = false;
        window = elements.window();
        tag = data.settings().itemTag;
        headerRoom = reusable ? headerRoom : 0;
        Sequence<Header<T>> unused = headers;
        headers = new Sequence<>();
        for (Row<T> row = list.first(); row != null; row = row.next) {
            Object group = groupBefore(row.index, rows.range());
            Header<T> header = group == null ? null : headerOf(group, row, unused, reusable);
            if (header != null && grouping != null) {
                // A callback may have changed the data, so the index is checked. Another round follows then.
                boolean repeated = row.index >= 0 && !grouping.startsGroup(data.items(), row.index);
                if (header.isRepeated() != repeated) {
                    header.setRepeated(repeated);
                    row.measureAgain();
                }
            }
            row.setHeader(header);
        }
        for (int i = 0; i < unused.size(); i++) {
            rows.stopObserving(unused.get(i));
            if (!elements.areRendered()) {
                Dom.remove(unused.get(i).node());
            }
        }
    }

    /** The first header to be measured gives the estimate. A new estimate moves every offset, so it then stays. */
    @Override
    public void afterPass(Update update) {
        if (headerRoom == 0 && headers.size() > 0 && headers.get(0).size() > 0) {
            headerRoom = headers.get(0).size() + data.settings().gap;
            if (settings.grouping != null && settings.grouping.countBefore(0) == 0) {
                rows.invalidateEstimates();
                passes.request();
            }
        }
    }

    /** With {@code counts}, it is known where the headers are. */
    @Override
    public Baseline addTo(Baseline baseline) {
        Grouping<T> grouping = settings.shownGrouping();
        return grouping == null || grouping.countBefore(0) < 0
                ? baseline
                : baseline.plus(headerRoom, grouping::countBefore);
    }

    @Override
    public @Nullable Object groupBefore(int index, IndexRange range) {
        return settings.groupBefore(data.items(), index, range);
    }

    /** It is taken from {@code unused} if that has it. Null if a framework has yet to render it. */
    private @Nullable Header<T> headerOf(Object group, Row<T> row, Sequence<Header<T>> unused, boolean reusable) {
        HTMLElement rendered = slots.rowOwner.headerOf(row);
        if (rendered == null && elements.areRendered()) {
            return null;
        }
        Header<T> header =
                unused.find(old -> rendered == null ? reusable && old.group.equals(group) : old.node() == rendered);
        header = header == null ? fill(rendered == null ? elements.createItem(tag, true) : rendered, group) : header;
        unused.remove(header);
        headers.add(header);
        return header;
    }

    private Header<T> fill(HTMLElement node, Object group) {
        node.getStyle().setCssText("list-style:none");
        node.setAttribute("data-group", Js.toText(data.settings().toNative.convert(group)));
        HTMLElement content = slots.layout.contentOf(node, true);
        if (settings.render == null) {
            Dom.setText(content, node.getAttribute("data-group"));
            Dom.style(node, "background", ViewElements.BACKGROUND);
        } else {
            settings.render.apply(content, group);
        }
        if (content == node && elements.hasOwnRoles() && !elements.areRendered()) {
            makeTextAHeading(node);
        }
        return new Header<>(node, group);
    }

    /** A header that has elements is left as it is, as the application can put a heading of its own there. */
    private void makeTextAHeading(HTMLElement header) {
        String text = header.getTextContent();
        if (Js.number(header, "childElementCount") == 0 && Text.length(text) > 0) {
            header.setTextContent("");
            HTMLElement heading = elements.createPart(header, "span", "heading", "");
            heading.setAttribute("role", "heading");
            heading.setAttribute("aria-level", "2");
            heading.setTextContent(text);
        }
    }
}
