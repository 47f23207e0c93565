package dev.tealist.plugin.selection;

import dev.tealist.browser.Dom;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import org.teavm.jso.dom.html.HTMLElement;

/** Tells the user, on the screen and aloud, that rows which they chose have not been selected. It goes at their next input. */
final class RefusalNotice {
    private static final String STYLE = "position:fixed;z-index:9;inset:auto 1em 1em;width:fit-content;margin:auto;"
            + "padding:.6em 1em;border-radius:6px;background:CanvasText;color:Canvas;pointer-events:none";

    private final ViewElements elements;
    private final Cleanup shown = new Cleanup();

    RefusalNotice(ViewElements elements) {
        this.elements = elements;
    }

    void show(String text) {
        hide();
        HTMLElement notice = elements.createPart(elements.spacer(), "div", "refusal", STYLE);
        notice.setAttribute("role", "alert");
        notice.setTextContent(text);
        shown.add(() -> Dom.remove(notice));
        elements.links().add(shown, undo -> {
            undo.listen(notice.getOwnerDocument(), "pointerdown", event -> hide());
            undo.listen(notice.getOwnerDocument(), "keydown", event -> hide());
        });
    }

    void hide() {
        shown.run();
    }
}
