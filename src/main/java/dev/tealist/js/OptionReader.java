package dev.tealist.js;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Reads an options object. {@link #has} turns to an option, and the other methods convert it, giving the default for
 * null and undefined. It remembers the names it was asked for, and so knows which of those given are unknown.
 */
final class OptionReader {
    private final JSObject options;
    private final NativeArray known = NativeArray.create();
    private String name;

    JSObject value;

    OptionReader(String name, JSObject options) {
        this.name = name;
        value = options;
        Faults.expectType(isNil() || (Js.is(options, "object") && !Js.isArray(options)), name, "an object", options);
        this.options = isNil() ? Js.object() : options;
    }

    /** Whether the option is there, even as undefined, which brings back its default. */
    boolean has(String option) {
        name = option;
        known.push(Js.of(option));
        value = Js.get(options, option);
        return isIn(option, options);
    }

    boolean isSet(String option) {
        return has(option) && !isNil();
    }

    boolean isNil() {
        return Js.isNil(value);
    }

    boolean is(String type) {
        return Js.is(value, type);
    }

    void expect(boolean ok, String expected) {
        Faults.expectType(ok || isNil(), name, expected, value);
    }

    double finite() {
        return isNil() ? 0 : Checks.finite(name, Arguments.number(name, value));
    }

    double size(double absent) {
        return isNil() ? absent : Checks.size(name, Arguments.number(name, value));
    }

    /** A size above 0, or NaN. */
    double extent() {
        return isNil() ? Double.NaN : Checks.extent(name, Arguments.number(name, value));
    }

    /** One of a pair of sizes, or a single size that stands for both. */
    double sizeOfPair(int which, double absent) {
        if (!Js.isArray(value)) {
            return size(absent);
        }
        NativeArray pair = (NativeArray) value;
        expect(pair.getLength() == 2, "a number or a pair of numbers");
        return Checks.size(name, Arguments.number(name, pair.get(which)));
    }

    int count(int absent) {
        return isNil() ? absent : Checks.count(name, Arguments.number(name, value));
    }

    NativeArray array(String expected) {
        expect(Js.isArray(value), expected);
        return isNil() ? NativeArray.create() : (NativeArray) value;
    }

    /** Turns to an option that must be there, with a value of this type. */
    void require(String option, String type) {
        has(option);
        Faults.expectType(is(type), option, Text.join("a ", type), value);
    }

    String requiredText(String option) {
        require(option, "string");
        return Js.toText(value);
    }

    UserFunction requiredFunction(String option) {
        require(option, "function");
        return new UserFunction(value, Js.undefined());
    }

    int[] counts() {
        NativeArray values = array("an array of numbers");
        int[] counts = new int[values.getLength()];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Checks.count(name, Arguments.number(name, values.get(i)));
        }
        return counts;
    }

    boolean flag(boolean absent) {
        expect(is("boolean"), "a boolean");
        return isNil() ? absent : Js.isTruthy(value);
    }

    @Nullable
    String text() {
        expect(is("string"), "a string");
        return isNil() ? null : Js.toText(value);
    }

    /** Which of these comma-separated words it is. The first is the default. */
    int choice(String words) {
        int index = isNil() ? 0 : split(words).indexOf(value);
        expect(index >= 0, oneOf(words));
        return index;
    }

    @Nullable
    HTMLElement element() {
        expect(Dom.isElement(value), "an element");
        return isNil() ? null : (HTMLElement) value;
    }

    @Nullable
    UserFunction function() {
        expect(is("function"), "a function");
        // The options are not its `this`: that would keep their items alive after the data has changed.
        return isNil() ? null : new UserFunction(value, Js.undefined());
    }

    /** The old one if it is the same function, so that passing an option again renders nothing again. */
    @Nullable
    UserFunction functionOrSame(@Nullable Object old) {
        return old instanceof UserFunction same && same.function == value ? same : function();
    }

    /** Call it when every option has been asked for. */
    void warnOfUnknown() {
        NativeArray names = keys(options);
        for (int i = 0; i < names.getLength(); i++) {
            if (known.indexOf(names.get(i)) < 0) {
                Spelling.warnOfUnknown(names.get(i), known);
            }
        }
    }

    @JSBody(
            params = {"name", "o"},
            script = "return name in o;")
    private static native boolean isIn(String name, JSObject o);

    @JSBody(params = "o", script = "return Object.keys(o);")
    static native NativeArray keys(JSObject o);

    @JSBody(params = "words", script = "return words.split(', ');")
    private static native NativeArray split(String words);

    @JSBody(params = "words", script = "return 'one of ' + words;")
    private static native String oneOf(String words);
}
