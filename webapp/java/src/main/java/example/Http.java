package example;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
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

    /** A view interrupts its loader when the answer is no longer wanted. That ends the wait, and the request with it. */
    private static String get(String url) throws IOException {
        var request = new XMLHttpRequest();
        var done = new ArrayBlockingQueue<Boolean>(1);
        request.onComplete(() -> done.offer(true));
        request.open("GET", url);
        request.send();
        try {
            done.take();
        } catch (InterruptedException e) {
            request.abort();
            throw new InterruptedIOException(url + " is no longer wanted");
        }
        if (request.getStatus() != 200) {
            throw new IOException(url + " answered with status " + request.getStatus());
        }
        return request.getResponseText();
    }
}
