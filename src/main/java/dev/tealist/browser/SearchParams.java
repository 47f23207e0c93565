package dev.tealist.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A {@code URLSearchParams}, or a {@code FormData}, which has the same methods. */
@JSClass(name = "URLSearchParams", transparent = true)
public class SearchParams implements JSObject {
    @JSBody(params = "query", script = "return new URLSearchParams(query);")
    public static native SearchParams parse(String query);

    @JSBody(params = "form", script = "return new URLSearchParams(new FormData(form));")
    public static native SearchParams ofForm(HTMLElement form);

    @JSBody(script = "return new URLSearchParams(location.search);")
    public static native SearchParams ofPage();

    public native boolean has(String name);

    public native NativeArray getAll(String name);

    public native void append(String name, String value);

    public native void delete(String name);

    /** A name that is there twice is listed twice. */
    @JSBody(script = "return Array.from(this.keys());")
    public native NativeArray names();

    @JSBody(
            params = "others",
            script = "var all = this; others.forEach(function (value, name) { all.append(name, value); });")
    public native void appendAll(SearchParams others);

    /** Commas stay, for those who read the address. */
    @JSBody(script = "return String(this).replaceAll('%2C', ',');")
    public native String toQuery();
}
