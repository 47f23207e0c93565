package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.interop.Value;
import dev.tealist.plugin.loading.LoadSettings;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Turns an element's attributes and content into its view's settings. */
final class ElementOptions {
    private ElementOptions() {}

    static ViewSettings<Value> read(HTMLElement host, ServerMarkup markup, boolean isTable) {
        HTMLElement wrapper = markup.wrapper();
        ViewSettings<Value> settings = isTable && wrapper != null
                ? ServerColumns.settingsOf(wrapper)
                : new ViewSettings<>((row, item, index) -> {}, Value::unbox);
        if (!isTable && wrapper != null) {
            settings.tag = Js.toText(Js.get(wrapper, "localName"));
        }
        HTMLElement caption = isTable && wrapper != null ? wrapper.querySelector(":scope>caption") : null;
        settings.header = caption == null ? null : copyOf(host, caption, "caption");
        settings.label = host.getAttribute("label");
        settings.scroller = Events.matches(host, "[scroller=window]") ? Dom.windowOf(host) : null;
        settings.key = item -> new Value(Answer.keyOf(item.value));
        JSObject empty = markup.part("empty");
        settings.setEmpty(empty == null ? null : copyOf(host, empty, "empty"), null);
        LoadSettings<Value> loading = LoadSettings.edit(settings);
        // Until the first answer, the rows are neither all nor none.
        loading.setHasMore(false, host.hasAttribute("src"));
        // The element tells of failures itself.
        loading.onStatus = (target, status, error) -> {};
        JSObject placeholder = markup.part("placeholder");
        loading.placeholder = placeholder == null ? null : (element, index) -> Html.copyContent(placeholder, element);
        return settings;
    }

    private static HTMLElement copyOf(HTMLElement host, JSObject content, String part) {
        HTMLElement element = host.getOwnerDocument().createElement("div");
        element.setAttribute("data-part", part);
        Html.copyContent(content, element);
        return element;
    }
}
