package dev.tealist.interop;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Reads an options object. {@link #has} turns to an option, and the other methods convert it, giving the default for
 * null and undefined. It remembers the names it was asked for, and so knows which of those given are unknown.
 */
public final class OptionReader {
    private final JSObject options;
    private final NativeArray known = NativeArray.create();
    private String name;

    private JSObject value;

    public OptionReader(String name, JSObject options) {
        this.name = name;
        value = options;
        Faults.expectType(isNil() || (Js.is(options, "object") && !Js.isArray(options)), name, "an object", options);
        this.options = isNil() ? Js.object() : options;
    }

    /** Whether the option is there, even as undefined, which brings back its default. */
    public boolean has(String option) {
        name = option;
        known.push(Js.of(option));
        value = Js.get(options, option);
        return isIn(option, options);
    }

    /** Like {@link #has}, for an option that is converted whether it is there or not. */
    public OptionReader named(String option) {
        has(option);
        return this;
    }

    public JSObject value() {
        return value;
    }

    /** A reader of only those of these comma-separated options that are there. Null if none is. */
    public @Nullable OptionReader pick(String options) {
        NativeArray names = split(options);
        JSObject picked = null;
        for (int i = 0; i < names.getLength(); i++) {
            if (has(Js.toText(names.get(i)))) {
                picked = picked == null ? Js.object() : picked;
                Js.set(picked, name, value);
            }
        }
        return picked == null ? null : new OptionReader("options", picked);
    }

    /** The name of the first option that is neither null nor undefined. */
    public @Nullable String firstNameSet() {
        return keys(options).any(option -> isSet(Js.toText(option))) ? name : null;
    }

    public boolean isSet(String option) {
        return has(option) && !isNil();
    }

    public boolean isNil() {
        return Js.isNil(value);
    }

    public boolean is(String type) {
        return Js.is(value, type);
    }

    public void expect(boolean ok, String expected) {
        Faults.expectType(ok || isNil(), name, expected, value);
    }

    public double finite() {
        return isNil() ? 0 : Checks.finite(name, Arguments.number(name, value));
    }

    public double size(double absent) {
        return isNil() ? absent : Checks.size(name, Arguments.number(name, value));
    }

    /** A size above 0, or NaN. */
    public double extent() {
        return isNil() ? Double.NaN : Checks.extent(name, Arguments.number(name, value));
    }

    /** One of a pair of sizes, or a single size that stands for both. */
    public double sizeOfPair(int which, double absent) {
        if (!Js.isArray(value)) {
            return size(absent);
        }
        NativeArray pair = (NativeArray) value;
        expect(pair.getLength() == 2, "a number or a pair of numbers");
        return Checks.size(name, Arguments.number(name, pair.get(which)));
    }

    public int count(int absent) {
        return isNil() ? absent : Checks.count(name, Arguments.number(name, value));
    }

    public NativeArray array(String expected) {
        expect(Js.isArray(value), expected);
        return isNil() ? NativeArray.create() : (NativeArray) value;
    }

    /** Turns to an option that must be there, with a value of this type. */
    public void require(String option, String type) {
        has(option);
        Faults.expectType(is(type), option, Text.join("a ", type), value);
    }

    public String requiredText(String option) {
        require(option, "string");
        return Js.toText(value);
    }

    public UserFunction requiredFunction(String option) {
        require(option, "function");
        return UserFunction.of(value);
    }

    public int[] counts() {
        return Checks.counts(name, integers());
    }

    public int[] integers() {
        NativeArray values = array("an array of numbers");
        int[] counts = new int[values.getLength()];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Arguments.integer(name, values.get(i));
        }
        return counts;
    }

    public boolean flag(boolean absent) {
        expect(is("boolean"), "a boolean");
        return isNil() ? absent : Js.isTruthy(value);
    }

    @Nullable
    public String text() {
        expect(is("string"), "a string");
        return isNil() ? null : Js.toText(value);
    }

    /** Which of these comma-separated words it is. The first is the default. */
    public int choice(String words) {
        int index = isNil() ? 0 : split(words).indexOf(value);
        expect(index >= 0, Text.join("one of ", words));
        return index;
    }

    @Nullable
    public HTMLElement element() {
        expect(Dom.isElement(value), "an element");
        return isNil() ? null : Dom.asElement(value);
    }

    @Nullable
    public UserFunction function() {
        expect(is("function"), "a function");
        // The options are not its `this`: that would keep their items alive after the data has changed.
        return isNil() ? null : UserFunction.of(value);
    }

    /** An option that is a function, as {@code adapt} makes it a listener. If it is not there, it is the old one. */
    public <L> @Nullable L listener(String option, @Nullable L old, Function<UserFunction, L> adapt) {
        if (!has(option)) {
            return old;
        }
        UserFunction given = function();
        return given == null ? null : adapt.apply(given);
    }

    /** For an option that is a value or a function: the function, or null. */
    public @Nullable UserFunction functionUnlessValue() {
        return is("function") ? function() : null;
    }

    /** For an option that is an element or a text: the element, or null. */
    public @Nullable HTMLElement elementUnlessText() {
        expect(is("string") || Dom.isElement(value), "an element or a string");
        return is("string") ? null : element();
    }

    /** A function of an item, which may be given as the name of a property. */
    public @Nullable UserFunction keyFunction() {
        if (is("string") || is("number") || is("symbol")) {
            value = UserFunction.ofProperty(value).function();
        }
        expect(is("function"), "a property's name or a function");
        return function();
    }

    /** An element or a window. */
    public @Nullable JSObject scroller(String expected) {
        expect(isNil() || Dom.isElement(value) || Js.get(value, "window") == value, expected);
        return isNil() ? null : value;
    }

    /** The old one if it is the same function, so that passing an option again renders nothing again. */
    @Nullable
    public UserFunction functionOrSame(@Nullable Object old) {
        return old instanceof UserFunction same && same.function() == value ? same : function();
    }

    /** Call it when every option has been asked for. */
    public void warnOfUnknown() {
        NativeArray names = keys(options);
        for (int i = 0; i < names.getLength(); i++) {
            if (known.indexOf(names.get(i)) < 0) {
                UnknownNames.warnOfUnknown(names.get(i));
            }
        }
    }

    @JSBody(
            params = {"name", "o"},
            script = "return name in o;")
    private static native boolean isIn(String name, JSObject o);

    @JSBody(params = "o", script = "return Object.keys(o);")
    public static native NativeArray keys(JSObject o);

    @JSBody(params = "words", script = "return words.split(', ');")
    private static native NativeArray split(String words);
}
