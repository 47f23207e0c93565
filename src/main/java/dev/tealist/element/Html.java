package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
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

    static void removeAll(JSObject parent, String selector) {
        Dom.all(parent, selector).forEach(found -> Dom.remove(Dom.asElement(found)));
    }

    /** Those that {@code to} has already are left alone, and so is a style, which a content security policy lets only scripts write. */
    static void offerAttributes(HTMLElement from, HTMLElement to) {
        NativeArray attributes = NativeArray.from(Js.get(from, "attributes"));
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = Js.toText(Js.get(attributes.get(i), "name"));
            if (!to.hasAttribute(name) && !Text.matches(name, "^(style|aria-sort|data-pinned)$")) {
                copyAttribute(attributes.get(i), to);
            }
        }
    }

    /** Adds copies of the children of {@code from}, and has htmx attend to them. */
    static void copyContent(JSObject from, HTMLElement to) {
        appendCopies(from, to);
        activate(to);
    }

    /** htmx sees only what it has put into the page itself. It passes over what it knows already. */
    @JSBody(params = "e", script = "globalThis.htmx && htmx.process(e);")
    static native void activate(HTMLElement e);

    @JSBody(
            params = {"attribute", "to"},
            script = "to.setAttributeNode(attribute.cloneNode());")
    private static native void copyAttribute(JSObject attribute, HTMLElement to);

    @JSBody(
            params = {"from", "to"},
            script = "to.append.apply(to, to.ownerDocument.importNode(from, true).childNodes);")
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
