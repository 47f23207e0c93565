package dev.tealist.js;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The compilation that holds {@code createList} and nothing else. */
public final class ListEntry {
    private ListEntry() {}

    @JSExport
    public static JsList createList(JSObject host, JSObject options) {
        return JsList.create(host, options);
    }
}
