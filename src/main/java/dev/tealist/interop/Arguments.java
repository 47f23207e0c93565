package dev.tealist.interop;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Converts single arguments. TeaVM converts none: 2.7 or undefined would arrive in an int as they are. */
public final class Arguments {
    private Arguments() {}

    public static double number(String name, JSObject value) {
        Faults.expectType(Js.is(value, "number"), name, "a number", value);
        return Js.toDouble(value);
    }

    public static int integer(String name, JSObject value) {
        return Checks.integer(name, number(name, value));
    }

    public static Sequence<Object> keys(String name, JSObject keys) {
        Faults.expectType(Js.isArray(keys), name, "an array of keys", keys);
        Sequence<Object> boxed = new Sequence<>();
        ((NativeArray) keys).forEach(key -> boxed.add(new Value(key)));
        return boxed;
    }

    public static HTMLElement host(JSObject host) {
        JSObject element = Js.is(host, "string") ? Dom.find(host) : host;
        Faults.expectType(Dom.isElement(element), "host", "an element, or a selector that matches one", host);
        return Dom.asElement(element);
    }
}
