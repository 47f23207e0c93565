package dev.tealist.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** A JavaScript array of elements. */
@JSClass(name = "Array", transparent = true)
public class Elements implements JSObject {
    // Consumer and Predicate would box each element.
    @FunctionalInterface
    public interface Action {
        void apply(HTMLElement element);
    }

    @FunctionalInterface
    public interface Test {
        boolean passes(HTMLElement element);
    }

    @JSBody(script = "return [];")
    public static native Elements none();

    @JSBody(
            params = {"parent", "selector"},
            script = "return Array.from(parent.querySelectorAll(selector));")
    public static native Elements in(JSObject parent, String selector);

    @JSBody(params = "parent", script = "return Array.from(parent.children);")
    public static native Elements childrenOf(JSObject parent);

    /** A field named "elements" would hide the form's own property. */
    @JSBody(params = "form", script = "return Array.from(Reflect.get(HTMLFormElement.prototype, 'elements', form));")
    public static native Elements fieldsOf(HTMLElement form);

    @JSProperty
    public native int getLength();

    @JSIndexer
    public native HTMLElement get(int index);

    @JSIndexer
    public native void set(int index, HTMLElement element);

    public native void push(HTMLElement element);

    public native int indexOf(HTMLElement element);

    public native Elements slice(int start);

    public native Elements concat(Elements others);

    public void forEach(Action action) {
        for (int i = 0; i < getLength(); i++) {
            action.apply(get(i));
        }
    }

    public Elements filter(Test test) {
        Elements passed = none();
        for (int i = 0; i < getLength(); i++) {
            if (test.passes(get(i))) {
                passed.push(get(i));
            }
        }
        return passed;
    }

    /** It stops at the first that passes. */
    public boolean any(Test test) {
        int place = 0;
        while (place < getLength() && !test.passes(get(place))) {
            place++;
        }
        return place < getLength();
    }
}
