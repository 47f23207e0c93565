package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.SizeIndex;
import dev.tealist.types.Callbacks.BooleanListener;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.EdgeListener;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.LoadListener;
import dev.tealist.types.Callbacks.Placeholder;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Callbacks.ResizeListener;
import dev.tealist.types.Callbacks.ScrollListener;
import dev.tealist.types.Callbacks.SizeFunction;
import dev.tealist.types.Edge;
import dev.tealist.types.IndexRange;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A JavaScript function as any of the Java callbacks. Whatever it throws is reported. One class serves for all, as
 * each lambda would be a class of its own in the bundle.
 */
final class UserFunction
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
                LoadListener,
                EdgeListener,
                Placeholder,
                Runnable {
    final JSObject function;

    /** Its {@code this}. */
    final JSObject owner;

    UserFunction(JSObject function, JSObject owner) {
        this.function = function;
        this.owner = owner;
    }

    static JSObject toObject(IndexRange range) {
        JSObject object = Js.object();
        Js.set(object, "first", range.first());
        Js.set(object, "last", range.last());
        return object;
    }

    double parameterCount() {
        return Js.number(function, "length");
    }

    @Override
    public void render(HTMLElement element, Value item, int index) {
        call(list(element, item.value, Js.of(index)));
    }

    @Override
    public void apply(HTMLElement element, Object value) {
        call(list(element, Value.unbox(value)));
    }

    @Override
    public Object apply(Value item) {
        return new Value(Faults.attempt(function, owner, list(item.value), item.value));
    }

    @Override
    public Object classify(Value item, int index) {
        return new Value(call(list(item.value, Js.of(index))));
    }

    @Override
    public double sizeOf(int index, double crossSize) {
        return number(list(Js.of(index), Js.of(crossSize)), SizeIndex.DEFAULT_SIZE);
    }

    @Override
    public double applyAsDouble(double progress) {
        return number(list(Js.of(progress)), progress);
    }

    @Override
    public void onRangeChange(IndexRange visible, IndexRange rendered) {
        JSObject event = Js.object();
        Js.set(event, "visible", toObject(visible));
        Js.set(event, "rendered", toObject(rendered));
        call(list(event));
    }

    @Override
    public void onScroll(double offset, boolean forward, boolean byUser) {
        JSObject event = Js.object();
        Js.set(event, "offset", offset);
        Js.set(event, "direction", forward ? "forward" : "backward");
        Js.set(event, "byUser", Js.of(byUser));
        call(list(event));
    }

    @Override
    public void onResize(double width, double height) {
        JSObject size = Js.object();
        Js.set(size, "width", width);
        Js.set(size, "height", height);
        call(list(size));
    }

    @Override
    public void onLoadStatus(LoadTarget target, LoadStatus status, @Nullable Object error) {
        JSObject event = Js.object();
        Js.set(event, "edge", lowerCase(target.name()));
        Js.set(event, "status", lowerCase(status.name()));
        if (error != null) {
            Js.set(event, "error", Value.unbox(error));
        }
        call(list(event));
    }

    @Override
    public void onEdgeReached(Edge edge) {
        call(list(lowerCase(edge.name())));
    }

    @Override
    public void fill(HTMLElement element, int index) {
        call(list(element, Js.of(index)));
    }

    @Override
    public void accept(boolean value) {
        call(list(Js.of(value)));
    }

    @Override
    public void run() {
        call(NativeArray.create());
    }

    boolean test(Value item) {
        return Js.isTruthy(call(list(item.value)));
    }

    String textOf(Value item) {
        JSObject text = call(list(item.value));
        return Js.isNil(text) ? "" : Js.toText(text);
    }

    JSObject call(NativeArray arguments) {
        return Faults.attempt(function, owner, arguments, Js.undefined());
    }

    double number(NativeArray arguments, double fallback) {
        JSObject result = Faults.attempt(function, owner, arguments, Js.of(fallback));
        return Js.is(result, "number") ? Js.toDouble(result) : Double.NaN;
    }

    @JSBody(params = "a", script = "return [a];")
    static native NativeArray list(JSObject a);

    @JSBody(
            params = {"a", "b"},
            script = "return [a, b];")
    static native NativeArray list(JSObject a, JSObject b);

    @JSBody(
            params = {"a", "b", "c"},
            script = "return [a, b, c];")
    static native NativeArray list(JSObject a, JSObject b, JSObject c);

    @JSBody(params = "name", script = "return name.toLowerCase();")
    static native JSObject lowerCase(String name);
}
