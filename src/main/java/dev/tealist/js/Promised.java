package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.spi.ScrollRequest;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A promise for the caller, and the function that resolves it. */
final class Promised {
    final JSObject value;
    final UserFunction resolve;

    Promised() {
        NativeArray resolvers = NativeArray.create();
        value = newPromise(resolvers);
        resolve = new UserFunction(resolvers.get(0), Js.undefined());
    }

    static JSObject arrival(ScrollRequest trip) {
        Promised promise = new Promised();
        trip.onDone = promise.resolve;
        return promise.value;
    }

    @JSBody(params = "resolvers", script = "return new Promise(function (resolve) { resolvers.push(resolve); });")
    private static native JSObject newPromise(NativeArray resolvers);
}
