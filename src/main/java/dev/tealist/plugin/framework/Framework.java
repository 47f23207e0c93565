package dev.tealist.plugin.framework;

import dev.tealist.browser.NativeArray;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** A component's side of a view. src/main/npm/binding/binding.js implements it. */
public interface Framework extends JSObject {
    /** A row, a placeholder or a group's header, as the framework has rendered it. */
    interface Entry extends JSObject {
        /** One of "row", "placeholder" and "group". */
        @JSProperty
        JSObject getType();

        @JSProperty
        JSObject getItem();

        @JSProperty
        int getIndex();

        @JSProperty
        int getDepth();

        /** Null if its component has rendered no element. */
        @JSProperty
        @Nullable
        HTMLElement getNode();
    }

    /** One of the elements around the rows. */
    HTMLElement part(String name);

    /** The rows that it has hydrated. There are none unless it started from a server's HTML. */
    NativeArray serverRenderedRows();

    /** Gives it one of the functions by which it calls the view. {@code ViewSide} in binding.js says when. */
    void connect(String name, JSObject function);

    /** Asks for these entries, in order, for a table these columns, and the notice "empty", "error" or none. True if they are in the page when it returns. */
    boolean show(NativeArray entries, NativeArray columns, String notice);

    /** The entries that are in the page, in order, with their elements. */
    NativeArray entries();

    /** The view has been destroyed. */
    void end();
}
