package dev.tealist.interop;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.Request;
import dev.tealist.types.LoadStatus;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A JavaScript function that returns a promise, as a loader. An answer of the wrong shape fails the load. */
public final class JsLoader implements Request.Loader<Value> {
    private final UserFunction function;

    public JsLoader(UserFunction function) {
        this.function = function;
    }

    /** What {@code onLoadStatus} is called with. {@code name} is the property that says what is being loaded. */
    public static JSObject statusEvent(String name, JSObject subject, LoadStatus status, @Nullable Object error) {
        JSObject event = Js.object();
        Js.set(event, name, subject);
        Js.set(event, "status", Text.nameOf(status, "idle, loading, error, done"));
        // Only the loader's own error. One that the view has raised goes to reportError.
        if (error instanceof Value thrown) {
            Js.set(event, "error", thrown.value);
        }
        return event;
    }

    @Override
    public void load(Request<Value> request) {
        JSObject controller = Js.abortController();
        JSObject argument = Js.object();
        if (request.count() > 0) {
            Js.set(argument, "start", request.start());
            Js.set(argument, "count", request.count());
        } else {
            Js.set(argument, "item", request.item() == null ? Js.undefined() : request.item().value);
        }
        Js.set(argument, "signal", Js.get(controller, "signal"));
        request.setOnAbort(new UserFunction(Js.get(controller, "abort"), controller));
        call(
                function.function(),
                function.owner(),
                argument,
                Js.function(answer -> receive(request, answer)),
                Js.function(error -> request.reject(new Value(error))));
    }

    /** The TypeError that a check throws here rejects the request. */
    private static void receive(Request<Value> request, JSObject answer) {
        if (request.count() == 0) {
            request.resolve(JsItems.copyOf("a loader's answer", answer), 0);
            return;
        }
        boolean isObject = !Js.isNil(answer) && Js.is(answer, "object") && !Js.isArray(answer);
        Faults.expectType(isObject, "a source's answer", "an object with items and total", answer);
        JsItems items = JsItems.copyOf("the answer's items", Js.get(answer, "items"));
        JSObject total = Js.get(answer, "total");
        int count = Js.is(total, "number") ? (int) Js.toDouble(total) : -1;
        Faults.expectType(count >= 0 && Js.same(total, Js.of(count)), "the answer's total", "a count", total);
        JSObject start = Js.get(answer, "start");
        Faults.expectType(
                Js.isNil(start) || Js.same(start, Js.of(request.start())),
                "the answer's start",
                Text.join(Text.of(request.start()), ", as was asked for"),
                start);
        request.resolve(items, count);
    }

    @JSBody(
            params = {"f", "owner", "argument", "answered", "failed"},
            script =
                    "new Promise(function (resolve) { resolve(f.call(owner, argument)); }).then(answered)['catch'](failed);")
    private static native void call(JSObject f, JSObject owner, JSObject argument, JSObject answered, JSObject failed);
}
