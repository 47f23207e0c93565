package dev.tealist.spi;

import dev.tealist.browser.Dom;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Destination;
import dev.tealist.page.Axis;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Rows that were in the host before the view was, from a server's HTML. */
public final class ServerRenderedRows {
    private ServerRenderedRows() {}

    /** Where the user is among these rows. Null before the first, where the scroller's position says it all. */
    public static @Nullable Destination placeOfUser(NativeArray rows, HTMLElement host, ViewSettings<?> settings) {
        Axis axis = axisOf(host, settings);
        JSObject given = settings.scroller == null ? host : settings.scroller;
        HTMLElement scroller = Dom.isElement(given) ? Dom.asElement(given) : null;
        double edge =
                scroller == null ? 0 : axis.paintedStart(scroller) + axis.border(Dom.computedStyle(scroller), false);
        for (int i = 0; i < rows.getLength(); i++) {
            HTMLElement row = Dom.asElement(rows.get(i));
            int index = (int) Dom.numberAttribute(row, "data-index");
            double start = axis.paintedStart(row) - edge;
            if (start + axis.outerSize(row) > 1) {
                return index > 0 || start < 0 ? Destination.exactly(index, start) : null;
            }
        }
        return null;
    }

    public static Axis axisOf(HTMLElement host, ViewSettings<?> settings) {
        return new Axis(settings.horizontal, settings.horizontal && Dom.isRightToLeft(host));
    }
}
