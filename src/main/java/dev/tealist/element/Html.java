package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The DOM calls that only the elements need. */
final class Html {
    private static @Nullable JSObject policy;

    private Html() {}

    /** The content of a new template, in which nothing loads or runs. */
    static HTMLElement parse(HTMLElement host, String html) {
        policy = policy == null ? createPolicy() : policy;
        return parse(host, policy, html);
    }

    /** Gives {@code to} copies of the children of {@code from}, and has htmx attend to them. */
    static void copyContent(JSObject from, HTMLElement to) {
        appendCopies(from, to);
        activate(to);
    }

    /**
     * htmx sees only what it has put into the page itself. It stops the polling and the outside triggers of an element that has left the page,
     * and starts them again only if its attributes have changed.
     */
    static void activate(HTMLElement element) {
        Dom.subtree(element).forEach(node -> {
            if (Events.matches(
                    node,
                    "[hx-trigger*=every],[hx-trigger*='from:'],[data-hx-trigger*=every],[data-hx-trigger*='from:']")) {
                Dom.setAttribute(node, "data-tealist-shown", Dom.numberAttribute(node, "data-tealist-shown") + 1);
            }
        });
        process(element);
    }

    @JSBody(params = "e", script = "globalThis.htmx && htmx.process(e);")
    private static native void process(HTMLElement e);

    @JSBody(
            params = {"from", "to"},
            script = "to.replaceChildren.apply(to, to.ownerDocument.importNode(from, true).childNodes);")
    private static native void appendCopies(JSObject from, HTMLElement to);

    /** Where the page does not allow the policy, plain text is still taken unless the page demands trusted types. */
    @JSBody(
            script = "var rules = { createHTML: function (html) { return html; } };"
                    + "try { return trustedTypes.createPolicy('tealist', rules); } catch (e) { return rules; }")
    private static native JSObject createPolicy();

    @JSBody(
            params = {"host", "policy", "html"},
            script =
                    "var template = host.ownerDocument.createElement('template'); template.innerHTML = policy.createHTML(html); return template.content;")
    private static native HTMLElement parse(HTMLElement host, JSObject policy, String html);
}
