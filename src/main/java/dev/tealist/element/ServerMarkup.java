package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * What a server has put into an element: templates, and a table or another wrapper with the first rows. The emptied wrapper is put
 * away in a template, so that a copy of the page's HTML, as htmx and Turbo keep for Back, still has all that it takes to start.
 */
final class ServerMarkup {
    /** It is on what an element adds to itself beside its view, and is of no use in a copy. */
    static final String TRANSIENT = "data-tealist-transient";

    private static final String PUT_AWAY = "data-tealist-markup";

    private final HTMLElement host;
    private final boolean wasStarted;
    private final @Nullable HTMLElement wrapper;
    private final NativeArray rows;

    ServerMarkup(HTMLElement host, boolean isTable) {
        this.host = host;
        HTMLElement putAway = host.querySelector(":scope>[" + PUT_AWAY + "]");
        wasStarted = putAway != null;
        Html.removeAll(host, ":scope>[data-tealist-root],:scope>[" + TRANSIENT + "]");
        host.removeAttribute("aria-busy");
        HTMLElement first = host.querySelector(":scope>*>[data-index]");
        wrapper = putAway != null
                ? Dom.related(Js.get(putAway, "content"), "firstElementChild")
                : isTable
                        ? host.querySelector(":scope>table")
                        : first != null ? Dom.related(first, "parentElement") : host.querySelector(":scope>:is(ul,ol)");
        Faults.expectType(
                !isTable || (wrapper != null && wrapper.querySelector(ServerColumns.TITLES) != null),
                "the content of tea-table",
                "a table with a thead",
                Js.of("missing"));
        rows = wrapper == null
                ? Dom.all(host, ":scope>[data-index]")
                : Dom.all(wrapper, isTable ? ":scope>tbody>tr" : ":scope>*");
        for (int i = 0; i < rows.getLength(); i++) {
            Answer.giveKey(Dom.asElement(rows.get(i)), Js.of(firstIndex() + i));
        }
    }

    /** Whether it has had a view before, or is a copy of an element that had one. */
    boolean wasStarted() {
        return wasStarted;
    }

    @Nullable
    HTMLElement wrapper() {
        return wrapper;
    }

    NativeArray rows() {
        return rows;
    }

    int firstIndex() {
        return rows.getLength() == 0 ? 0 : Math.max(0, (int) Dom.numberAttribute(rows.get(0), "data-index"));
    }

    /** Leaves the host to the view. */
    void putAway() {
        rows.forEach(row -> Dom.remove(Dom.asElement(row)));
        if (!wasStarted) {
            HTMLElement template = host.getOwnerDocument().createElement("template");
            template.setAttribute(PUT_AWAY, "");
            host.appendChild(template);
            if (wrapper != null) {
                Dom.insertBefore(Js.get(template, "content"), wrapper, null);
            }
        }
    }

    /** What the template for this part holds. One that is written as a table's row gives its first cell. */
    @Nullable
    JSObject part(String name) {
        HTMLElement template = host.querySelector(Text.join(
                Text.join(Text.join(":scope>template:is([data-part=", name), Text.join("],[slot=", name)), "])"));
        HTMLElement content = template == null ? null : Dom.asElement(Js.get(template, "content"));
        HTMLElement first = content == null ? null : Dom.related(content, "firstElementChild");
        return first != null && Events.matches(first, "tr") ? Dom.related(first, "firstElementChild") : content;
    }
}
