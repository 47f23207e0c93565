package example;

import java.io.IOException;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.JSObject;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.json.JSON;

/** Requests that block the calling thread. TeaVM suspends it, so the page goes on meanwhile. */
final class Http {
    private Http() {}

    @SuppressWarnings("unchecked")
    static <T extends JSObject> JSArray<T> getArray(String url) throws IOException {
        return (JSArray<T>) JSON.parse(get(url));
    }

    @Async
    private static native String get(String url) throws IOException;

    /** TeaVM calls this in place of the method above. */
    private static void get(String url, AsyncCallback<String> callback) {
        var request = new XMLHttpRequest();
        request.open("GET", url);
        request.onComplete(() -> {
            if (request.getStatus() == 200) {
                callback.complete(request.getResponseText());
            } else {
                callback.error(new IOException(url + " answered with status " + request.getStatus()));
            }
        });
        request.send();
    }
}
