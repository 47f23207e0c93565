package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.page.Cleanup;
import java.util.function.Supplier;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A browser takes minutes over a selection of text that spans the hidden copies. So they are not displayed while one may. */
final class SelectionGuard {
    private final HTMLElement spacer;
    private final Supplier<HiddenText> copies;
    private final Cleanup hidden = new Cleanup();
    private boolean pressed;

    SelectionGuard(HTMLElement spacer, Supplier<HiddenText> copies) {
        this.spacer = spacer;
        this.copies = copies;
    }

    void listen(JSObject document, Cleanup undo) {
        undo.listen(document, "selectstart", event -> hide());
        undo.listen(document, "selectionchange", event -> update());
        undo.listen(document, "pointerdown", event -> pressed = true);
        Js.Handler release = event -> {
            pressed = false;
            update();
        };
        undo.listen(document, "pointerup", release);
        undo.listen(document, "pointercancel", release);
        undo.add(hidden);
    }

    /** The search would replace the selection anyway. One of a single line stays, as the find bar may start with it. */
    void beforeSearch() {
        JSObject selection = Dom.selectionNear(spacer);
        if (maySpanCopies() && Text.matches(Js.toText(selection), "\\n")) {
            Dom.clearSelection(selection);
        }
        hidden.run();
    }

    private void update() {
        if (maySpanCopies()) {
            hide();
        } else if (!pressed) {
            hidden.run();
        }
    }

    private void hide() {
        if (hidden.isEmpty()) {
            copies.get().suspend(hidden);
        }
    }

    /** A range ends at the last text that shows, wherever the selection ends. One that is inside the copies is a match. */
    private boolean maySpanCopies() {
        JSObject range = Dom.selectedRange(spacer);
        return range != null
                && Dom.selects(range, spacer)
                && !Dom.contains(copies.get().root(), Js.get(range, "commonAncestorContainer"));
    }
}
