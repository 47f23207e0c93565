package dev.tealist;

import dev.tealist.adapter.ThemeText;
import dev.tealist.page.Cleanup;
import dev.tealist.page.StyleRules;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The optional theme, which JavaScript users have as {@code tealist/style.css}. Its text is compiled into an application
 * only if that calls one of these methods.
 *
 * <pre>{@code
 * Theme.add();
 * }</pre>
 */
public final class Theme {
    private Theme() {}

    /** Styles every view in the page, until the result is closed. */
    public static AddOn add() {
        return addAround(HTMLDocument.current().getDocumentElement());
    }

    /** Like {@link #add}, for the shadow root or the document that this element is in. */
    public static AddOn addAround(HTMLElement element) {
        Cleanup removal = new Cleanup();
        StyleRules.adopt(element, ThemeText.read(true), removal);
        return removal::run;
    }
}
