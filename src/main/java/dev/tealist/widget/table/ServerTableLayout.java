package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.StyleRules;
import dev.tealist.page.ViewElements;
import dev.tealist.view.LayoutParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A table that a server has written, whose rows go into its own {@code tbody}. The browser lays it out. The room of the rows that are
 * not rendered is taken by a strut on either side of the body, as a transform would leave collapsed borders behind.
 */
public final class ServerTableLayout<T> extends TabularLayout<T> {
    private static final String TABLE = "[data-server-table]";

    /** Any rule of the page's wins over these. */
    private static final String RULES =
            ":where(" + TABLE + "){table-layout:fixed;width:100%;position:relative;overflow-wrap:break-word}"
                    + ":where(" + TABLE + ">:is(thead,tfoot)){position:sticky;z-index:3;background:"
                    + ViewElements.BACKGROUND + "}"
                    + ":where(" + TABLE + ">*>tr){box-sizing:border-box}";

    private final HTMLElement table;
    private final HTMLElement body;
    private final HTMLElement head;
    private final ServerColumns<T> columns;
    private final HTMLElement strutBefore;
    private final HTMLElement strutAfter;
    private double roomBefore;
    private double roomBesideRows;

    /** The table must have a head and a body. {@code onSort} is told when the user sorts, or the options do. */
    public ServerTableLayout(LayoutParts<T> parts, HTMLElement table, Runnable onSort) {
        super(parts);
        this.table = table;
        body = table.querySelector(":scope>tbody");
        head = table.querySelector(":scope>thead");
        strutBefore = addStrut(body);
        strutAfter = addStrut(Dom.related(body, "nextSibling"));
        columns = new ServerColumns<>(parts.view(), table, head, onSort);
        slots.columns = columns;
        elements.addRules(RULES, lifetime);
    }

    public ServerColumns<T> columns() {
        return columns;
    }

    @Override
    public void build() {
        elements.adoptWindow(table, body, "table", "row");
        table.setAttribute("data-tealist", "table");
        Dom.style(elements.spacer(), "boxSizing", "content-box");
        roomBesideRows = 0;
    }

    @Override
    public void settingsChanged() {
        columns.settingsChanged();
    }

    @Override
    public boolean fit(boolean full) {
        if (!full) {
            return false;
        }
        stickHeadAndFoot();
        if (data.settings().gap != spacing()) {
            data.settings().gap = spacing();
            rows.invalidateEstimates();
        }
        return columns.update(spacing());
    }

    /** It also gives the spacer room for all of the table that is not rows. Offsets will not do: Firefox's leave a caption out. */
    @Override
    public double measureLead() {
        Row<T> row = list.first();
        RowElement<T> first = row == null ? null : row.element;
        boolean isFirstInFlow = first != null && !first.isShifted() && Dom.hasBox(first.node());
        HTMLElement start =
                Dom.hasBox(strutBefore) ? strutBefore : first != null && isFirstInFlow ? first.node() : body;
        JSObject style = Dom.computedStyle(table);
        double before = Dom.length(style, "marginTop") + distance(table, start, "top");
        double after = Dom.length(style, "marginBottom")
                + distance(Dom.hasBox(strutAfter) ? strutAfter : body, table, "bottom");
        // Far down, a rectangle is only good to half a pixel.
        roomBefore = Math.abs(before - roomBefore) > 0.6 ? before : roomBefore;
        if (Math.abs(roomBefore + after - roomBesideRows) > 0.6) {
            roomBesideRows = roomBefore + after;
            Dom.stylePx(elements.spacer(), "paddingBottom", roomBesideRows);
        }
        return roomBefore - measureInset(false);
    }

    private double distance(HTMLElement from, HTMLElement to, String edge) {
        return (Js.number(to.getBoundingClientRect(), edge) - Js.number(from.getBoundingClientRect(), edge))
                / Dom.scaleOf(elements.spacer());
    }

    @Override
    public void observeInsets(Observer observer) {
        Elements.in(table, ":scope>:is(caption,thead,tfoot)").forEach(part -> observer.observeBorderBox(part));
    }

    @Override
    public void moveWindow(double offset, boolean avoidTransform) {
        double end = offset - data.settings().gap;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            end += roomOf(row);
        }
        Dom.stylePx(table, "top", offset - sizeStrut(strutBefore, offset));
        sizeStrut(strutAfter, mapping.length() - end);
    }

    /** Returns the room that it takes, which like a row's includes the spacing. */
    private double sizeStrut(HTMLElement strut, double room) {
        double height = room - data.settings().gap;
        Dom.style(strut, "display", height >= 1 ? "table-row" : "none");
        Dom.stylePx(strut, "height", Math.max(0, height));
        return height >= 1 ? room : 0;
    }

    @Override
    public void putInPlainFlow(Cleanup undo) {
        undo.setStyle(elements.spacer(), "paddingBottom", "0");
        undo.setStyle(strutBefore, "display", "none");
        undo.setStyle(strutAfter, "display", "none");
        StyleRules.adopt(elements.host(), TABLE + "," + TABLE + ">*{position:static!important}", undo);
    }

    @Override
    public HTMLElement contentOf(HTMLElement element, boolean isHeader) {
        HTMLElement cell = elements.createPart(element, "td", "span", "");
        Dom.setAttribute(cell, "colspan", columns.count());
        return cell;
    }

    @Override
    public void label(RowElement<T> element, int index) {
        element.setIndex(index);
        Dom.updateAttribute(element.node(), "aria-rowindex", Js.number(head, "childElementCount") + index + 1);
    }

    @Override
    public void afterLayout() {
        labelHeadAndFoot(Js.number(head, "childElementCount") + data.count());
    }

    /** It is looked up at each use, as a script may swap it. */
    @Override
    HTMLElement foot() {
        return table.querySelector(":scope>tfoot");
    }

    @Override
    HTMLElement head() {
        return head;
    }

    /** The room between two rows. */
    private double spacing() {
        return spacingOf(Dom.computedStyle(table));
    }

    private HTMLElement addStrut(@Nullable HTMLElement next) {
        HTMLElement strut = elements.create("div");
        strut.setAttribute("data-tealist-transient", "");
        strut.setAttribute("aria-hidden", "true");
        strut.getStyle().setCssText("display:none;margin:0;padding:0;border:0;transition:none;overflow-anchor:none");
        Dom.insertBefore(table, strut, next);
        return strut;
    }

    @JSBody(
            params = "style",
            script =
                    "return style.borderCollapse !== 'collapse' && parseFloat(style.borderSpacing.split(' ').pop()) || 0;")
    private static native double spacingOf(JSObject style);
}
