package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The elements around the rows. The host holds the header, the spacer, the empty notice and the footer. The spacer
 * gives the scrollbar its length and holds the window. The window holds the rows, and is moved as one.
 */
public final class ViewElements {
    /** For an element that must hide the rows that pass beneath it. */
    public static final String BACKGROUND = "var(--tealist-background,Canvas)";

    /** For a strut that is then placed along the axis. Left to itself it would stand beside the window, and overflow. */
    public static final String DOT = "position:absolute;top:0;inset-inline-start:0;width:1px;height:1px;";

    /** Overrides a page's rules for all elements, which would distort the scrollbar. */
    private static final String UNSTYLED =
            "margin:0;padding:0;border:0;max-width:none;max-height:none;transition:none;";

    /**
     * A flex item with an automatic margin would shrink to its content, where a block does not. And when one row leaves, the browser would paint
     * all the others again, unless each has a transform. Tailwind's layer of this name comes before its utilities.
     */
    private static final String ROW_RULES =
            "@layer base{:where([data-tealist=list]:not([data-horizontal])>[data-index]){width:-moz-available;width:-webkit-fill-available}"
                    + ":where([data-moving]>[data-index]:not(:focus-within)){transform:translate(0)}}";

    /** Firefox rounds a length of millions to half a pixel, but not a multiple of this. */
    private static final int MAX_MARGIN = 1 << 16;

    /** It is on the element that holds all that a view adds to its host. */
    public static final String ROOT_MARK = "data-tealist-root";

    private final HTMLElement host;
    private final @Nullable RenderedParts renderedParts;
    private final PageLinks links = new PageLinks();

    /** Holds all that the view adds to the host. It has a box only to line that up horizontally. */
    private final HTMLElement content;

    private final HTMLElement spacer;
    private final HTMLElement emptyText;
    private final Slot header;
    private final Slot footer;
    private final Slot empty;
    private final Cleanup labels = new Cleanup();
    private final Cleanup rules = new Cleanup();
    private final Cleanup busyMarks = new Cleanup();
    private final Cleanup styleAttribute = new Cleanup();

    private Axis axis;
    private ScrollContainer scroller;
    private HTMLElement window;
    private HTMLElement widget;
    private @Nullable String itemRole;
    private JSObject build = Js.object();
    private boolean ownRoles;
    private boolean clipped;
    private boolean standingBy;

    // What was last written, so that a pass that changes nothing writes nothing.
    private double translation;
    private double remainder;
    private boolean byMargin;

    /** With {@code renderedParts}, a framework makes, moves and removes the elements, and that finds them by name. */
    public ViewElements(HTMLElement host, Axis axis, @Nullable RenderedParts renderedParts) {
        this.host = host;
        this.axis = axis;
        this.renderedParts = renderedParts;
        scroller = new ScrollContainer(host, host);
        styleAttribute.keepSpelling(host);
        if (!areRendered()) {
            removeDeadCopy();
        }
        content = obtain("root", "div", host);
        content.setAttribute(ROOT_MARK, "");
        spacer = obtain("spacer", "div", content);
        window = spacer;
        widget = spacer;
        emptyText = create("div");
        header = new Slot(content, !areRendered());
        footer = new Slot(content, !areRendered());
        empty = new Slot(content, true);
        addRules(ROW_RULES, rules);
    }

    /** Whether a framework renders them, and the rows. The view then writes only their attributes and styles. */
    public boolean areRendered() {
        return renderedParts != null;
    }

    /** The framework's element of this name, or else a new last child of {@code parent}. */
    public HTMLElement obtain(String name, String tag, HTMLElement parent) {
        return renderedParts != null ? renderedParts.find(name) : Dom.asElement(parent.appendChild(create(tag)));
    }

    public HTMLElement host() {
        return host;
    }

    /** The host, unless a script such as a custom scrollbar has wrapped its content in an element that scrolls instead. */
    public HTMLElement container() {
        HTMLElement parent = Dom.related(content, "parentElement");
        return parent == null ? host : parent;
    }

    public HTMLElement spacer() {
        return spacer;
    }

    public HTMLElement window() {
        return window;
    }

    /** It is another object after each {@link #build}, in which a framework's window may stay the same element. */
    public JSObject lastBuild() {
        return build;
    }

    /** The row of a table's titles. Null in any other view. */
    public @Nullable HTMLElement titleRow() {
        return widget.querySelector(":scope>thead>tr:last-child");
    }

    /** The element that has the view's ARIA role: the window, the table around it, or with a role that is given the host. */
    public HTMLElement widget() {
        return widget;
    }

    public @Nullable HTMLElement header() {
        return header.element();
    }

    public @Nullable HTMLElement footer() {
        return footer.element();
    }

    public Axis axis() {
        return axis;
    }

    public void setAxis(Axis axis) {
        if (axis.reversed() != this.axis.reversed()) {
            translation = Double.NaN;
        }
        this.axis = axis;
    }

    public ScrollContainer scroller() {
        return scroller;
    }

    public void setScroller(ScrollContainer scroller) {
        this.scroller = scroller;
    }

    /** For a layout whose roles are not a list's. {@code element} is the window, or what the layout has put that in. */
    public void setRoles(HTMLElement element, String role, String roleOfRows) {
        widget = element;
        itemRole = roleOfRows;
        giveRole(element, role);
    }

    /** False if the application has given a role, which turns the view's own off. */
    public boolean hasOwnRoles() {
        return ownRoles;
    }

    public @Nullable String itemRole() {
        return itemRole;
    }

    /** A framework renders its elements' roles itself. With no role, an element of a list must not count as one. */
    public void giveRole(HTMLElement element, @Nullable String role) {
        if (!areRendered() && (role != null || Events.matches(element, "ul,ol,li"))) {
            element.setAttribute("role", role == null ? "none" : role);
        }
    }

    public PageLinks links() {
        return links;
    }

    /** Adds rules to the host's document or shadow root, wherever the host is moved to, until {@code cleanup} runs. */
    public void addRules(String css, Cleanup cleanup) {
        links.add(cleanup, undo -> StyleRules.adopt(host, css, undo));
    }

    public HTMLElement create(String tag) {
        return host.getOwnerDocument().createElement(tag);
    }

    /** A new last child of {@code parent}, which a stylesheet can select by its {@code data-part}. */
    public HTMLElement createPart(HTMLElement parent, String tag, String part, String css) {
        HTMLElement element = create(tag);
        element.setAttribute("data-part", part);
        element.getStyle().setCssText(css);
        parent.appendChild(element);
        return element;
    }

    /** Like {@link #createPart}, for a part of a row that holds the application's content, which a framework renders. */
    public HTMLElement obtainPart(HTMLElement row, String tag, String part, String css) {
        HTMLElement rendered =
                areRendered() ? row.querySelector(Text.join(Text.join(":scope>[data-part=", part), "]")) : null;
        if (rendered == null) {
            return createPart(row, tag, part, css);
        }
        rendered.getStyle().setCssText(css);
        return rendered;
    }

    /** An empty element in the spacer, which takes up room until {@code cleanup} runs. */
    public HTMLElement addStrut(String css, Cleanup cleanup) {
        HTMLElement strut = create("div");
        strut.getStyle().setCssText(Text.join("overflow-anchor:none;", css));
        spacer.appendChild(strut);
        cleanup.add(() -> Dom.remove(strut));
        return strut;
    }

    /** A new element for a row or a group's header. */
    public HTMLElement createItem(@Nullable String tag, boolean isHeader) {
        HTMLElement item = create(tag != null ? tag : windowIs("ul") || windowIs("ol") ? "li" : "div");
        giveRole(item, isHeader && !ownRoles ? null : itemRole);
        return item;
    }

    public boolean windowIs(String tag) {
        return Js.isText(Js.get(window, "localName"), tag);
    }

    public void setBusy(boolean now) {
        if (busyMarks.renewWhile(now)) {
            busyMarks.setAttribute(host, "aria-busy", "true");
            busyMarks.setAttribute(widget, "aria-busy", "true");
        }
    }

    /** Starts over with a new window. If either role is given, the view has none of its own. */
    public void build(String tag, boolean horizontal, @Nullable String role, @Nullable String roleOfRows) {
        build = Js.object();
        axis = new Axis(horizontal, false);
        window = obtain("window", tag, spacer);
        removeChildrenBeside(spacer, window);
        ownRoles = role == null && roleOfRows == null;
        widget = ownRoles ? window : host;
        itemRole = ownRoles ? "listitem" : roleOfRows;
        giveRole(window, ownRoles ? "list" : null);
        content.getStyle()
                .setCssText(Text.join(
                        UNSTYLED,
                        horizontal
                                ? "display:flex;flex:none;width:max-content;min-width:100%;height:100%"
                                : "display:contents"));
        spacer.getStyle().setCssText(Text.join("display:flow-root;flex:none;position:relative;", UNSTYLED));
        clipped = false;
        setClipped(true);
        // Not a plain size: WebKit would lay the spacer out by itself, and never tell the scroller of wider rows.
        Dom.style(spacer, horizontal ? "height" : "minWidth", "100%");
        Dom.style(spacer, horizontal ? "maxHeight" : "maxWidth", "100%");

        // As flex items, rows contain their content's margins, so a row's size never depends on its neighbours.
        window.getStyle()
                .setCssText("display:flex;position:relative;overflow-anchor:none;transition:none;max-height:none");
        Dom.updateFlag(window, "data-horizontal", horizontal);
        Dom.style(window, "flexDirection", horizontal ? "row" : "column");
        Dom.style(window, axis.size(), "max-content");
        Dom.style(window, axis.margins(), "0");
        Dom.style(window, axis.paddings(), "0");
        if (horizontal) {
            Dom.style(window, "height", "100%");
            Dom.style(window, "maxWidth", "none");
        }

        translation = 0;
        byMargin = false;
        remainder = 0;
    }

    /** Has an element of the page's own be the window. {@code outer} is that element, or a table around it. */
    public void adoptWindow(HTMLElement outer, HTMLElement element, String role, String roleOfRows) {
        Dom.remove(window);
        Dom.insertBefore(spacer, outer, null);
        window = element;
        setRoles(outer, outer.hasAttribute("role") ? outer.getAttribute("role") : role, roleOfRows);
    }

    public boolean isClipped() {
        return clipped;
    }

    /** How far the rows, or something in them such as a menu, reach past the spacer's end where that shows. */
    public double overhang() {
        return clipped ? 0 : axis.scrollSize(spacer) - axis.clientSize(spacer);
    }

    /** Unless the spacer is clipped, a window that has drifted past its end lengthens the scrollbar. */
    public void setClipped(boolean wanted) {
        if (wanted != clipped) {
            clipped = wanted;
            Dom.style(spacer, axis.overflow(), wanted ? "clip" : "visible");
        }
    }

    /** Leaves the host to {@code standIn} until {@code cleanup} runs: only the header shows, and it comes before that. */
    public void standBy(@Nullable JSObject standIn, Cleanup cleanup) {
        Dom.insertBefore(host, content, standIn);
        standingBy = true;
        cleanup.add(() -> standingBy = false);
        cleanup.setStyle(spacer, "display", "none");
        if (footer() != null) {
            cleanup.setStyle(footer(), "display", "none");
        }
    }

    public boolean isStandingBy() {
        return standingBy;
    }

    /** Lets the rows give the spacer its length, until {@code cleanup} runs. */
    public void putInPlainFlow(Cleanup cleanup) {
        cleanup.setStyle(spacer, axis.size(), "auto");
        cleanup.setStyle(spacer, axis.overflow(), "visible");
    }

    public void setHeaderAndFooter(@Nullable HTMLElement newHeader, @Nullable HTMLElement newFooter) {

        header.fill(newHeader, spacer);
        footer.fill(newFooter, null);
    }

    /** The notice is the text if there is one, or else the element. */
    public void showEmptyNotice(boolean shown, @Nullable HTMLElement element, @Nullable String text) {
        if (text != null && !Js.sameText(emptyText.getTextContent(), text)) {
            emptyText.setTextContent(text);
        }
        empty.fill(!shown ? null : text == null ? element : emptyText, Dom.related(spacer, "nextSibling"));
    }

    public void setRoleAndLabel(@Nullable String role, @Nullable String label) {
        labels.run();
        if (role != null && !Js.sameText(host.getAttribute("role"), role)) {
            labels.setAttribute(host, "role", role);
        }
        if (label != null) {
            // The host takes the focus and the window has the role, so both need the name.
            if (!areRendered()) {
                labels.setAttribute(widget, "aria-label", label);
            }
            labels.setAttribute(host, "aria-label", label);
            if (Js.isText(Js.get(host, "localName"), "div")) {
                labels.offerAttribute(host, "role", "group");
            }
        }
    }

    /** WebKit finds no text fragment inside {@code display: contents}. If the host is a block, a block does as well. */
    public void giveContentABox(boolean wanted) {
        JSObject now = Js.get(content.getStyle(), "display");
        if (Js.isText(now, wanted ? "contents" : "block")
                && (!wanted || Js.isText(Js.get(Dom.computedStyle(host), "display"), "block"))) {
            Dom.style(content, "display", wanted ? "block" : "contents");
        }
    }

    /**
     * Moves the window by whole device pixels with a transform, and by the remainder in layout. A fraction in the
     * transform would blur the rows' edges.
     */
    public void moveWindow(double offset, double pixelRatio, boolean avoidTransform) {
        double whole = avoidTransform ? 0 : Math.floor(offset * pixelRatio + 0.01) / pixelRatio;
        if (whole != translation || avoidTransform != byMargin) {
            translation = whole;
            axis.translate(window, whole);
            if (avoidTransform) {
                Dom.style(window, "transform", "");
            }
        }
        if (Math.abs(offset - whole - remainder) > 0.01 || avoidTransform != byMargin) {
            remainder = offset - whole;
            byMargin = avoidTransform;
            // A margin, because Firefox does not update sticky elements when only an ancestor's inset has changed.
            double margin = byMargin ? remainder % MAX_MARGIN : 0;
            Dom.stylePx(window, axis.horizontal() ? "marginInlineStart" : "marginTop", margin);
            Dom.stylePx(window, axis.logicalStart(), remainder - margin);
        }
    }

    /** Moves the window so that this row of it starts that far into the spacer, to the nearest pixel. It forces a layout. */
    public void moveWindowByRow(HTMLElement row, double offset, double pixelRatio) {
        double now = translation + remainder;
        double distance = offset - now - axis.laidOutStart(row) + axis.laidOutStart(window);
        moveWindow(now + Math.floor(distance + 0.5), pixelRatio, byMargin);
    }

    public void destroy() {
        setBusy(false);
        empty.fill(null, null);
        footer.fill(null, null);
        header.fill(null, null);
        if (!areRendered()) {
            Dom.remove(content);
        }
        rules.run();
        labels.run();
        styleAttribute.run();
    }

    /** A page that is restored from a copy of its HTML, as by htmx or Turbo, has what the last view had added. */
    private void removeDeadCopy() {
        HTMLElement copy = host.querySelector(":scope>[" + ROOT_MARK + "]");
        if (copy != null) {
            Dom.remove(copy);
            host.removeAttribute("aria-busy");
        }
    }

    @JSBody(
            params = {"parent", "kept"},
            script =
                    "Array.from(parent.children).forEach(function (child) { child.contains(kept) || child.remove(); });")
    private static native void removeChildrenBeside(HTMLElement parent, HTMLElement kept);
}
