package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.interop.Value;
import dev.tealist.page.RowElement;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What is known about an element that a server has sent as a row. The element itself is the view's item. */
final class ServerRow {
    final HTMLElement node;

    /** Its {@code data-key} or id. A row with neither is known by an element: its own, or the one that it was swapped for. */
    JSObject key;

    /** As the server sent it, so that an answer with the same markup can leave it alone. */
    String html;

    /** A swap or a sent form has left it unlike its markup. */
    boolean isChanged;

    RowElement<Value> element;

    /** -1 if the data in memory does not have it. */
    int index = -1;

    /** It came with the page, whose scripts may have changed it before {@link #html} was read. */
    boolean isFromPage;

    /** It is among the rows in the page, or will be once they are arranged. */
    boolean isInPage;

    /** The window has had it, so if that has it no more, a script has removed it. */
    boolean wasInserted;

    /** A script has put it into the page. */
    boolean isFromScript;

    boolean isParked;

    /** The user has clicked in it, so a script may hold some state in it. */
    boolean isUsed;

    /** It takes no room, and stands for a row that a script has removed. */
    boolean isGap;

    /** Until then, a message from the server may look for it in the page. */
    double namedUntil;

    /** The number of the last reading of the data that had it. */
    int seenIn;

    private ServerRow(HTMLElement node) {
        this.node = node;
        String own = node.getAttribute(node.hasAttribute("data-key") ? "data-key" : "id");
        key = own == null ? node : Js.of(own);
        html = markupOf(node);
        element = RowElement.forRow(node, this);
        attach(node, this);
    }

    static ServerRow of(JSObject node) {
        ServerRow known = attachedTo(node);
        return known == null ? new ServerRow(Dom.asElement(node)) : known;
    }

    /** Whether it can be recognised in another answer. */
    boolean hasOwnKey() {
        return Js.is(key, "string");
    }

    boolean hasMarkupOf(ServerRow fresh) {
        return !isChanged
                && (isFromPage
                        ? hasOwnKey()
                                || Js.sameText(Text.trim(node.getTextContent()), Text.trim(fresh.node.getTextContent()))
                        : Js.sameText(html, fresh.html));
    }

    void markChanged() {
        isChanged = true;
    }

    /** No answer will have it again. */
    void disown() {
        key = node;
        isChanged = true;
    }

    void setParked(boolean parked) {
        isParked = parked;
        element.setParked(parked);
    }

    /** Less its index, and the classes that htmx gives a new element. */
    @JSBody(
            params = "e",
            script =
                    "return e.outerHTML.replace(new RegExp(' data-index=\"\\\\d+\"| class=\"( ?htmx-[a-z]+)*\"| htmx-(added|settling)', 'g'), '');")
    private static native String markupOf(HTMLElement e);

    @JSBody(
            params = {"node", "row"},
            script = "node.tealistRow = row;")
    private static native void attach(JSObject node, ServerRow row);

    @JSBody(params = "node", script = "return node.tealistRow || null;")
    private static native @Nullable ServerRow attachedTo(JSObject node);
}
