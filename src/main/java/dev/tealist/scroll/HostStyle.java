package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.StyleRules;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Mends the styles with which a host could not scroll all of its rows. */
final class HostStyle {
    private HostStyle() {}

    /** A component's host scrolls unless its own inline style says otherwise. */
    static void letScroll(HTMLElement host, boolean ofComponent, JSObject style, Axis axis, Cleanup undo) {
        JSObject overflow = Js.get(style, axis.overflow());
        boolean isHiddenByRule =
                Js.isText(overflow, "hidden") && !Js.isTruthy(Js.get(host.getStyle(), axis.overflow()));
        if (Js.isText(overflow, "visible") || Js.isText(overflow, "clip") || (ofComponent && isHiddenByRule)) {
            undo.setStyle(host, "overflow", "auto");
        }
        alignSafely(host, style, "justifyContent", undo);
        alignSafely(host, style, "alignItems", undo);
    }

    /** An inline element, as a custom one is by default, has no size. True if the host was one and is no more. */
    static boolean giveBox(HTMLElement host, Cleanup undo) {
        if (host.hasAttribute("data-tealist-block")
                || !Js.isText(Js.get(Dom.computedStyle(host), "display"), "inline")) {
            return false;
        }
        undo.setAttribute(host, "data-tealist-block", "");
        // Not an inline style, which would win over whatever hides the host later.
        StyleRules.adopt(host, ":where([data-tealist-block]:not([hidden])){display:block}", undo);
        return true;
    }

    /** Centred content overflows at its start too, where no scrolling reaches. */
    private static void alignSafely(HTMLElement host, JSObject style, String name, Cleanup undo) {
        JSObject value = Js.get(style, name);
        if (Js.isText(value, "center") || Js.isText(value, "end") || Js.isText(value, "flex-end")) {
            undo.setStyle(host, name, Text.join("safe ", Js.toText(value)));
        }
    }
}
