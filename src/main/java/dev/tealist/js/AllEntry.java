package dev.tealist.js;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The compilation that holds the whole API: {@code tealist/all} and the script-tag file. */
public final class AllEntry {
    private AllEntry() {}

    @JSExport
    public static JsList createList(JSObject host, JSObject options) {
        return JsList.create(host, options);
    }
}
