package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The message that a load has failed, with a button to try again. It sticks at the bottom of the element, over whatever rows there are. */
final class FailureNotice {
    private final HTMLElement host;
    private final @Nullable JSObject template;
    private final Runnable retry;
    private final Cleanup shown = new Cleanup();

    FailureNotice(HTMLElement host, @Nullable JSObject template, Runnable retry) {
        this.host = host;
        this.template = template;
        this.retry = retry;
    }

    /** Tells the page of an {@code {error, status, url}}. Unless a listener cancels the event, the console hears of it too. */
    void announce(JSObject failure) {
        if (Events.fire(host, "tea-error", failure)) {
            Faults.warn(Text.join("the rows could not be loaded: ", Js.toText(Js.get(failure, "error"))));
        }
    }

    void show(boolean wanted) {
        if (shown.renewWhile(wanted)) {
            build();
        }
    }

    private void build() {
        HTMLElement notice = host.getOwnerDocument().createElement("div");
        notice.setAttribute(ServerMarkup.TRANSIENT, "");
        notice.setAttribute("data-part", "error");
        notice.setAttribute("role", "alert");
        notice.getStyle()
                .setCssText("position:sticky;bottom:0;inset-inline-start:0;z-index:4;background:"
                        + ViewElements.BACKGROUND);
        host.appendChild(notice);
        if (template == null) {
            Dom.style(notice, "padding", ".5em .75em");
            notice.setTextContent("The rows could not be loaded. ");
        } else {
            Html.copyContent(template, notice);
        }
        if (notice.querySelector("button") == null) {
            HTMLElement button = host.getOwnerDocument().createElement("button");
            button.setTextContent("Try again");
            notice.appendChild(button);
        }
        shown.handle(notice, "click", event -> {
            if (Events.within(event, "button", notice) != null) {
                // The element may be in a form, which the button would submit.
                Events.cancel(event);
                retry.run();
            }
        });
        shown.add(() -> {
            if (Dom.contains(notice, Dom.focusedNear(host))) {
                Dom.focusInPlace(host);
            }
            Dom.remove(notice);
        });
    }
}
