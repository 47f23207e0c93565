package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.NativeArray;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The rows that have been swapped, ticked or typed in, by their keys. They outlive the cache of pages. While one with named fields
 * is out of sight it waits in a hidden part of the element, so that its form submits those as it does any others.
 */
final class ChangedRows {
    private final HTMLElement host;
    private final JSMap<JSObject, JSObject> byKey = new JSMap<>();
    private @Nullable HTMLElement hidden;

    ChangedRows(HTMLElement host) {
        this.host = host;
    }

    /** The element that stands for the item now. */
    HTMLElement elementOf(JSObject item) {
        JSObject key = Answer.keyOf(item);
        return Dom.asElement(byKey.has(key) ? byKey.get(key) : item);
    }

    void note(JSObject item, HTMLElement element) {
        byKey.set(Answer.keyOf(item), element);
    }

    /** A script that sets a field fires no event, so the fields are compared with their defaults. */
    void noteIfEdited(JSObject item, HTMLElement element) {
        if (hasEditedField(element)) {
            note(item, element);
        }
    }

    /** Takes a row's element out of the view. */
    void putAway(JSObject item, HTMLElement element) {
        if (byKey.get(Answer.keyOf(item)) != element || element.querySelector("[name]") == null) {
            Dom.remove(element);
            return;
        }
        if (hidden == null) {
            hidden = host.getOwnerDocument().createElement("div");
            hidden.setAttribute(ServerMarkup.TRANSIENT, "");
            Dom.style(hidden, "display", "none");
            host.appendChild(hidden);
        }
        element.removeAttribute("data-index");
        hidden.appendChild(element);
    }

    /** The key of the hidden row that holds this node, or null. */
    @Nullable
    JSObject keyOfHidden(HTMLElement node) {
        NativeArray keys = hidden != null && Dom.contains(hidden, node) ? keysOf(byKey) : NativeArray.create();
        for (int i = 0; i < keys.getLength(); i++) {
            if (Dom.contains(byKey.get(keys.get(i)), node)) {
                return keys.get(i);
            }
        }
        return null;
    }

    /** With {@code keepsOwnKeys}, the rows that can be recognised in another order stay. */
    void forget(boolean keepsOwnKeys) {
        NativeArray keys = keysOf(byKey);
        for (int i = 0; i < keys.getLength(); i++) {
            HTMLElement element = Dom.asElement(byKey.get(keys.get(i)));
            if (!keepsOwnKeys || !Answer.isOwnKey(keys.get(i))) {
                byKey.delete(keys.get(i));
                if (hidden != null && element.getParentNode() == hidden) {
                    Dom.remove(element);
                }
            }
        }
    }

    void destroy() {
        if (hidden != null) {
            Dom.remove(hidden);
        }
    }

    @JSBody(params = "map", script = "return Array.from(map.keys());")
    private static native NativeArray keysOf(JSObject map);

    /** A select with no default shows its first option. */
    @JSBody(
            params = "row",
            script =
                    "return Array.from(row.querySelectorAll('input,textarea,option')).some(function (e) {"
                            + " if (e.localName === 'option') return e.selected !== e.defaultSelected && (e.index > 0 || e.defaultSelected || e.closest('[multiple]'));"
                            + " return e.type === 'checkbox' || e.type === 'radio' ? e.checked !== e.defaultChecked : e.value !== e.defaultValue; });")
    private static native boolean hasEditedField(HTMLElement row);
}
