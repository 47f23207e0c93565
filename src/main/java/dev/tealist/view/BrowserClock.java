package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.spi.Clock;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The browser's own time and event loop. */
final class BrowserClock implements Clock {
    @Override
    public double now() {
        return Js.now();
    }

    @Override
    public void microtask(Runnable action) {
        Js.queueMicrotask(function(action));
    }

    @Override
    public void task(Runnable action) {
        queueUrgentTask(function(action));
    }

    @Override
    public int frame(Runnable action) {
        return Js.requestFrame(function(action));
    }

    @Override
    public void cancelFrame(int id) {
        if (id != 0) {
            Js.cancelFrame(id);
        }
    }

    @Override
    public int timer(Runnable action, double milliseconds) {
        return Js.setTimeout(function(action), milliseconds);
    }

    @Override
    public void cancelTimer(int id) {
        Js.clearTimeout(id);
    }

    @Override
    public boolean attempt(Runnable action) {
        return Js.isNil(Faults.attempt(function(action), Js.undefined(), NativeArray.create(), Js.of(0)));
    }

    @Override
    public boolean allowsMotion() {
        return Dom.hasLayout() && !prefersReducedMotion();
    }

    private static JSObject function(Runnable action) {
        return Js.function(ignored -> action.run());
    }

    @JSBody(
            params = "f",
            script =
                    "globalThis.scheduler && scheduler.postTask ? scheduler.postTask(f, { priority: 'user-blocking' }) : setTimeout(f);")
    private static native void queueUrgentTask(JSObject f);

    @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
    private static native boolean prefersReducedMotion();
}
