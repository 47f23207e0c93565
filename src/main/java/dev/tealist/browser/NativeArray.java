package dev.tealist.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/**
 * A JavaScript array. Unlike JSArray it has no type variable, so its values are never wrapped. A cast to it is not checked,
 * because an array from another frame would fail that.
 */
@JSClass(name = "Array", transparent = true)
public class NativeArray implements JSObject {
    @JSBody(script = "return [];")
    public static native NativeArray create();

    @JSBody(params = "a", script = "return [a];")
    public static native NativeArray of(JSObject a);

    @JSBody(
            params = {"a", "b"},
            script = "return [a, b];")
    public static native NativeArray of(JSObject a, JSObject b);

    @JSBody(
            params = {"a", "b", "c"},
            script = "return [a, b, c];")
    public static native NativeArray of(JSObject a, JSObject b, JSObject c);

    @JSBody(params = "length", script = "return new Array(length);")
    public static native NativeArray ofLength(int length);

    /** Copies any array-like or iterable. */
    @JSBody(params = "values", script = "return Array.from(values);")
    public static native NativeArray from(JSObject values);

    @JSProperty
    public native int getLength();

    @JSIndexer
    public native JSObject get(int index);

    @JSIndexer
    public native void set(int index, JSObject value);

    public native void push(JSObject value);

    public native int indexOf(JSObject value);

    public native NativeArray slice();

    public native NativeArray slice(int start, int end);

    public native NativeArray concat(NativeArray second, NativeArray third);

    public void forEach(Js.Handler action) {
        for (int i = 0; i < getLength(); i++) {
            action.handle(get(i));
        }
    }

    /** A Predicate would box each value. */
    @FunctionalInterface
    public interface Test {
        boolean passes(JSObject value);
    }

    /** It stops at the first value that passes. */
    public boolean any(Test test) {
        int place = 0;
        while (place < getLength() && !test.passes(get(place))) {
            place++;
        }
        return place < getLength();
    }

    @JSBody(
            params = {"start", "deleteCount", "added"},
            script = "this.splice.apply(this, [start, deleteCount].concat(added));")
    public native void splice(int start, int deleteCount, NativeArray added);
}
