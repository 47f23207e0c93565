package dev.tealist.page;

import dev.tealist.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** Tells a screen reader of what only shows otherwise. It must be in the page before it has anything to say. */
public final class LiveRegion {
    private final HTMLElement spacer;
    private final HTMLElement element;

    public LiveRegion(ViewElements elements, Cleanup cleanup) {
        spacer = elements.spacer();
        element = elements.createPart(
                spacer,
                "div",
                "announcement",
                "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none");
        element.setAttribute("aria-live", "assertive");
        element.setAttribute("aria-atomic", "true");
        cleanup.add(() -> Dom.remove(element));
    }

    public void say(String text) {
        element.setTextContent(text);
    }

    /** A view that gets a new window empties its spacer. */
    public void keepInPage() {
        if (element.getParentNode() == null) {
            spacer.appendChild(element);
        }
    }
}
