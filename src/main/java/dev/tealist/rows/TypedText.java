package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Text that the user has typed into a field of a row, and that the page has not been told is finished. */
final class TypedText {
    private final Runnable onEnd;

    private @Nullable HTMLElement field;
    private JSObject value = Js.undefined();

    /** A change has been put off, and must be shown when the typing ends. */
    private boolean changeDeferred;

    /** The text has been put back by script, after which the browser fires no change event for it. */
    private boolean restored;

    /** The field's row is being rendered. */
    private boolean rendering;

    TypedText(HTMLElement spacer, Cleanup cleanup, Runnable onEnd) {
        this.onEnd = onEnd;
        cleanup.listen(spacer, "input", event -> {
            // The other kinds of field fire a change event next.
            field = Events.innermostTarget(event);
            value = Js.get(field, "value");
            restored = false;
        });
        cleanup.listen(spacer, "change", event -> end());
        cleanup.listen(spacer, "keydown", event -> {
            if (Events.isKey(event, "Escape") || (Events.isKey(event, "Enter") && Events.command(event))) {
                end();
            }
        });
        cleanup.listen(spacer, "focusout", event -> {
            HTMLElement left = field;
            boolean needsChangeEvent = restored && !rendering;
            end();
            if (needsChangeEvent && left != null) {
                fireChange(left);
            }
        });
    }

    /** Whether the field is in this element, which must then stay. If so, a pass follows when the typing ends. */
    boolean holds(HTMLElement element) {
        boolean held = field != null && Dom.isAround(element, field) && Dom.isConnected(field);
        changeDeferred |= held;
        return held;
    }

    /** Null if nothing is being typed. Call it before rendering, which may remove the field: that is not leaving it. */
    @Nullable
    JSObject beforeRender() {
        rendering = field != null && !Js.isNil(value);
        return rendering ? value : null;
    }

    /** Rendering is over. Unless it is null, {@code rewritten} is the field that the text had to be put back in. */
    void afterRender(@Nullable HTMLElement rewritten) {
        rendering = false;
        if (rewritten != null) {
            field = rewritten;
            restored = true;
        }
    }

    void end() {
        if (rendering) {
            return;
        }
        field = null;
        restored = false;
        if (changeDeferred) {
            changeDeferred = false;
            onEnd.run();
        }
    }

    @JSBody(params = "field", script = "field.dispatchEvent(new Event('change', { bubbles: true }));")
    private static native void fireChange(HTMLElement field);
}
