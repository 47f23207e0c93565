package dev.tealist.interop;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.SizeIndex;
import dev.tealist.types.Callbacks.BooleanListener;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Callbacks.ResizeListener;
import dev.tealist.types.Callbacks.ScrollListener;
import dev.tealist.types.Callbacks.SizeFunction;
import dev.tealist.types.IndexRange;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A JavaScript function as any of the Java callbacks. Whatever it throws is reported. One class serves for all, as
 * each lambda would be a class of its own in the bundle.
 */
public final class UserFunction
        implements Renderer<Value>,
                ElementAction<Object>,
                Classifier<Value>,
                Function<Value, Object>,
                SizeFunction,
                DoubleUnaryOperator,
                RangeListener,
                ScrollListener,
                ResizeListener,
                BooleanListener,
                Runnable {
    private static final int PARAMETERS_WITH_INDEX = 3;

    private final JSObject function;

    /** Its {@code this}. */
    private final JSObject owner;

    public UserFunction(JSObject function, JSObject owner) {
        this.function = function;
        this.owner = owner;
    }

    public static UserFunction of(JSObject function) {
        return new UserFunction(function, Js.undefined());
    }

    public JSObject function() {
        return function;
    }

    JSObject owner() {
        return owner;
    }

    public static JSObject toObject(IndexRange range) {
        JSObject object = Js.object();
        Js.set(object, "first", range.first());
        Js.set(object, "last", range.last());
        return object;
    }

    /** Whether a renderer declares the index parameter, and so must be called again when the index changes. */
    public boolean declaresIndex() {
        return Js.number(function, "length") >= PARAMETERS_WITH_INDEX;
    }

    @Override
    public void render(HTMLElement element, Value item, int index) {
        attempt(NativeArray.of(element, item.value, Js.of(index)), Js.undefined());
    }

    @Override
    public void apply(HTMLElement element, Object value) {
        call(element, Value.unbox(value));
    }

    @Override
    public Object apply(Value item) {
        JSObject key = Faults.attempt(function, owner, NativeArray.of(item.value), item.value);
        // An item that has no key yet, such as one that has not been saved, is its own.
        return Js.isNil(key) ? item : new Value(key);
    }

    @Override
    public Object classify(Value item, int index) {
        return new Value(call(item.value, Js.of(index)));
    }

    @Override
    public double sizeOf(int index, double crossSize) {
        return number(NativeArray.of(Js.of(index), Js.of(crossSize)), SizeIndex.DEFAULT_SIZE);
    }

    @Override
    public double applyAsDouble(double progress) {
        return number(NativeArray.of(Js.of(progress)), progress);
    }

    @Override
    public void onRangeChange(IndexRange visible, IndexRange rendered) {
        JSObject event = Js.object();
        Js.set(event, "visible", toObject(visible));
        Js.set(event, "rendered", toObject(rendered));
        call(event);
    }

    @Override
    public void onScroll(double offset, boolean forward, boolean byUser) {
        JSObject event = Js.object();
        Js.set(event, "offset", offset);
        Js.set(event, "direction", forward ? "forward" : "backward");
        Js.set(event, "byUser", Js.of(byUser));
        call(event);
    }

    @Override
    public void onResize(double width, double height) {
        JSObject size = Js.object();
        Js.set(size, "width", width);
        Js.set(size, "height", height);
        call(size);
    }

    @Override
    public void accept(boolean value) {
        call(Js.of(value));
    }

    @Override
    public void run() {
        attempt(NativeArray.create(), Js.undefined());
    }

    public boolean test(Value item) {
        return Js.isTruthy(call(item.value));
    }

    /** For a guard such as {@code disabled}, which refuses if it throws. */
    public boolean refuses(Value item) {
        return Js.isTruthy(attempt(NativeArray.of(item.value), Js.of(true)));
    }

    public String textOf(Value item) {
        JSObject text = call(item.value);
        return Js.isNil(text) ? "" : Js.toText(text);
    }

    public JSObject call(JSObject argument) {
        return attempt(NativeArray.of(argument), Js.undefined());
    }

    public JSObject call(JSObject first, JSObject second) {
        return attempt(NativeArray.of(first, second), Js.undefined());
    }

    /** Returns {@code fallback} if the function throws. */
    public JSObject attempt(NativeArray arguments, JSObject fallback) {
        return Faults.attempt(function, owner, arguments, fallback);
    }

    /** NaN if the function returns anything but a number. */
    public double number(NativeArray arguments, double fallback) {
        JSObject result = attempt(arguments, Js.of(fallback));
        return Js.is(result, "number") ? Js.toDouble(result) : Double.NaN;
    }

    /** It follows a dotted path, also through lists, unless the item has a property of that very name. */
    public static UserFunction ofProperty(JSObject name) {
        return of(propertyGetter(name));
    }

    @JSBody(
            params = "name",
            script =
                    "if (typeof name !== 'string' || !name.includes('.')) return function (item) { return item == null ? item : item[name]; };"
                            + "var steps = name.split('.'), step = function (value, part) {"
                            + " return value == null ? value : Array.isArray(value) && !(part in value) && isNaN(part) ? value.flatMap(function (member) { return step(member, part); }) : value[part]; };"
                            + "return function (item) { return name in Object(item) ? item[name] : steps.reduce(step, item); };")
    private static native JSObject propertyGetter(JSObject name);
}
