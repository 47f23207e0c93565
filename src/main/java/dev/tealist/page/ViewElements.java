package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The elements around the rows. In the host stand the header, the spacer, the empty notice and the footer. The spacer
 * gives the scrollbar its length, and holds the window, which holds the rows and is moved as one.
 */
public final class ViewElements {
    /** For what must hide the rows that pass beneath it. */
    public static final String BACKGROUND = "var(--tealist-background,Canvas)";

    /** Keeps out a page's rules for every element, which would distort the scrollbar. */
    private static final String UNSTYLED =
            "margin:0;padding:0;border:0;max-width:none;max-height:none;transition:none;";

    public final HTMLElement host;
    public final HTMLElement spacer;

    /** Holds all that the view adds to the host. It has a box only to line that up horizontally. */
    private final HTMLElement content;

    public HTMLElement window;

    /** The element that assistive technology takes for the view: the window, or the table around it. */
    public HTMLElement widget;

    public String itemRole = "listitem";

    /** A table's head. It stands in the spacer, before the window, and sticks. */
    @Nullable
    public HTMLElement head;

    public final Slot header = new Slot();
    public final Slot footer = new Slot();
    public final Slot empty = new Slot();

    private final HTMLElement emptyText;
    private final Cleanup marks = new Cleanup();
    private final Cleanup spelling = new Cleanup();
    private final Cleanup busyMarks = new Cleanup();
    private boolean busy;

    // What was last written, so that a pass that changes nothing writes nothing.
    private double shift;
    private double nudge;
    private boolean byMargin;

    /** A place for an element of the user's. */
    public static final class Slot {
        @Nullable
        public HTMLElement element;

        private final Cleanup undo = new Cleanup();
    }

    public ViewElements(HTMLElement host) {
        this.host = host;
        spelling.keepSpelling(host);
        spacer = create("div");
        window = spacer;
        widget = spacer;
        emptyText = create("div");
        content = create("div");
        content.appendChild(spacer);
        host.appendChild(content);
    }

    public HTMLElement create(String tag) {
        return host.getOwnerDocument().createElement(tag);
    }

    /** A new last child of {@code parent}, which a stylesheet can tell by its {@code data-part}. */
    public HTMLElement createPart(HTMLElement parent, String tag, String part, String css) {
        HTMLElement element = create(tag);
        element.setAttribute("data-part", part);
        element.getStyle().setCssText(css);
        parent.appendChild(element);
        return element;
    }

    /** An element for a row or a group's header. */
    public HTMLElement createItem(@Nullable String tag) {
        HTMLElement element = create(tag != null ? tag : windowIs("ul") || windowIs("ol") ? "li" : "div");
        element.setAttribute("role", itemRole);
        return element;
    }

    public boolean windowIs(String tag) {
        return Js.isText(Js.get(window, "localName"), tag);
    }

    public void setBusy(boolean now) {
        if (now != busy) {
            busy = now;
            busyMarks.run();
            if (now) {
                busyMarks.setAttribute(host, "aria-busy", "true");
                busyMarks.setAttribute(widget, "aria-busy", "true");
            }
        }
    }

    /** Starts over with an empty window. */
    public void build(String tag, Axis axis) {
        spacer.setTextContent("");
        content.getStyle()
                .setCssText(Text.join(
                        UNSTYLED,
                        axis.horizontal()
                                ? "display:flex;width:max-content;min-width:100%;height:100%"
                                : "display:contents"));
        // Clipped, a window that has drifted past an end does not lengthen the scrollbar.
        spacer.getStyle().setCssText(Text.join("display:flow-root;flex:none;position:relative;", UNSTYLED));
        Dom.style(spacer, axis.overflow(), "clip");
        // Not a plain size: WebKit would lay the spacer out by itself, and never tell the scroller of wider rows.
        Dom.style(spacer, axis.horizontal() ? "height" : "minWidth", "100%");
        Dom.style(spacer, axis.horizontal() ? "maxHeight" : "maxWidth", "100%");

        window = create(tag);
        widget = window;
        window.setAttribute("role", "list");
        // As flex items, rows contain their content's margins, so a row's size never depends on its neighbours.
        window.getStyle()
                .setCssText("display:flex;position:relative;overflow-anchor:none;transition:none;max-height:none");
        Dom.style(window, "flexDirection", axis.horizontal() ? "row" : "column");
        Dom.style(window, axis.size(), "max-content");
        Dom.style(window, axis.margins(), "0");
        Dom.style(window, axis.paddings(), "0");
        if (axis.horizontal()) {
            Dom.style(window, "height", "100%");
            Dom.style(window, "maxWidth", "none");
        }
        spacer.appendChild(window);
        shift = 0;
        nudge = 0;
    }

    public void configure(ViewSettings<?> settings) {
        Dom.stylePx(window, "gap", settings.gap);
        fill(header, settings.header, spacer);
        fill(footer, settings.footer, Dom.related(empty.element == null ? spacer : empty.element, "nextSibling"));
        if (settings.emptyText != null) {
            emptyText.setTextContent(settings.emptyText);
        }
        marks.run();
        if (settings.restsAtEnd) {
            // The first takes the spare room in a flex container, and the second in a block.
            marks.setStyle(spacer, settings.horizontal ? "marginInlineStart" : "marginTop", "auto");
            if (!settings.horizontal) {
                marks.setStyle(host, "alignContent", "safe end");
            }
        }
        String label = settings.label;
        if (label != null) {
            // The host takes the focus and the window has the role, so both need the name.
            marks.setAttribute(widget, "aria-label", label);
            marks.setAttribute(host, "aria-label", label);
            if (Js.isText(Js.get(host, "localName"), "div")) {
                marks.offerAttribute(host, "role", "group");
            }
        }
    }

    /** WebKit finds no text fragment inside {@code display: contents}. In a host that is a block, a box does as well. */
    public void boxContent(boolean wanted) {
        JSObject now = Js.get(content.getStyle(), "display");
        if (Js.isText(now, wanted ? "contents" : "block")
                && (!wanted || Js.isText(Js.get(Dom.computedStyle(host), "display"), "block"))) {
            Dom.style(content, "display", wanted ? "block" : "contents");
        }
    }

    /** Makes room in the spacer for the head, and returns its size. */
    public double fitHead(Axis axis) {
        double size = head == null ? 0 : axis.outerSize(head);
        if (head != null) {
            Dom.stylePx(spacer, "paddingBottom", size);
        }
        return size;
    }

    public void showEmpty(ViewSettings<?> settings, boolean show) {
        HTMLElement notice = settings.emptyText == null ? settings.empty : emptyText;
        if (show || empty.element != null) {
            fill(empty, show ? notice : null, Dom.related(spacer, "nextSibling"));
        }
    }

    /**
     * Moves the window by whole device pixels with a transform, and by the remainder in layout. A fraction in the
     * transform would blur the rows' edges.
     */
    public void moveWindow(Axis axis, double offset, double pixelRatio, boolean byLayoutAlone) {
        double whole = byLayoutAlone ? 0 : Math.floor(offset * pixelRatio + 0.01) / pixelRatio;
        if (whole != shift) {
            shift = whole;
            axis.translate(window, whole);
        }
        if (byLayoutAlone) {
            Dom.style(window, "transform", "");
        }
        if (Math.abs(offset - whole - nudge) > 0.01 || byLayoutAlone != byMargin) {
            nudge = offset - whole;
            byMargin = byLayoutAlone;
            // Firefox does not place sticky elements anew when only an ancestor's inset has changed.
            Dom.stylePx(window, axis.horizontal() ? "marginInlineStart" : "marginTop", byMargin ? nudge : 0);
            Dom.stylePx(window, axis.logicalStart(), byMargin ? 0 : nudge);
        }
    }

    public void destroy() {
        setBusy(false);
        empty.undo.run();
        footer.undo.run();
        header.undo.run();
        Dom.remove(content);
        marks.run();
        spelling.run();
    }

    private void fill(Slot slot, @Nullable HTMLElement element, @Nullable HTMLElement next) {
        if (slot.element != element) {
            // The old element holds the place until the new one has taken it.
            HTMLElement after = next != null && next == slot.element ? Dom.related(next, "nextSibling") : next;
            slot.undo.run();
            slot.element = element;
            if (element != null) {
                slot.undo.borrow(element, content, after);
            }
        }
    }
}
