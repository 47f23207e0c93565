package dev.tealist.interop;

import dev.tealist.browser.NativeArray;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A promise for the caller, and the function that resolves it. */
public final class Promised {
    private final NativeArray resolvers = NativeArray.create();
    private final JSObject promise = newPromise(resolvers);

    public JSObject promise() {
        return promise;
    }

    public UserFunction resolver() {
        return UserFunction.of(resolvers.get(0));
    }

    @JSBody(params = "resolvers", script = "return new Promise(function (resolve) { resolvers.push(resolve); });")
    private static native JSObject newPromise(NativeArray resolvers);
}
