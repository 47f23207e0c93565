package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Actions that wait to be run, the latest first. Most of them take back a change to the page that was made here. */
public final class Cleanup implements Runnable {
    private record Step(Runnable action, @Nullable Step earlier) {}

    private @Nullable Step latest;
    private @Nullable JSObject subject;

    public void add(Runnable action) {
        latest = new Step(action, latest);
    }

    /** One that runs when this node's page has loaded and the browser has restored its state, or null if it has by now. */
    public static @Nullable Cleanup untilLoaded(HTMLElement inPage) {
        if (!Dom.isPageLoading(inPage)) {
            return null;
        }
        Cleanup cleanup = new Cleanup();
        cleanup.listen(Dom.windowOf(inPage), "pageshow", event -> cleanup.startTimer(cleanup, 0));
        return cleanup;
    }

    @Override
    public void run() {
        Step step = latest;
        latest = null;
        subject = null;
        for (; step != null; step = step.earlier()) {
            step.action().run();
        }
    }

    public boolean isEmpty() {
        return latest == null;
    }

    /** Hands the actions that wait over to a new one. */
    public Cleanup take() {
        Cleanup taken = new Cleanup();
        taken.latest = latest;
        latest = null;
        return taken;
    }

    /** For changes that are made for one subject at a time. For another, or for null, it runs. True if the changes are now to be made. */
    public boolean renewFor(@Nullable JSObject next) {
        if (Js.same(next, subject)) {
            return false;
        }
        run();
        subject = next;
        return next != null;
    }

    /** Like {@link #renewFor}, for changes that hold while a condition does. */
    public boolean renewWhile(boolean wanted) {
        return renewFor(wanted ? Js.of(true) : null);
    }

    /** Has this element, or for null none, be the only one that this has given the attribute. True if it is a new one. */
    public boolean mark(@Nullable HTMLElement element, String attribute) {
        boolean isNew = renewFor(element);
        if (isNew && element != null) {
            setAttribute(element, attribute, "");
        }
        return isNew;
    }

    public void listen(JSObject target, String type, Js.Handler handler) {
        JSObject listener = Js.function(handler);
        Dom.listen(target, type, listener);
        add(() -> Dom.unlisten(target, type, listener));
    }

    /** Unlike {@link #listen}, for events that the handler may cancel. */
    public void handle(JSObject target, String type, Js.Handler handler) {
        JSObject listener = Js.function(handler);
        Events.handle(target, type, listener);
        add(() -> Events.unhandle(target, type, listener));
    }

    /** Runs the action after that long, unless this has been run by then. */
    public void startTimer(Runnable action, double milliseconds) {
        int timer = Js.setTimeout(Js.function(ignored -> action.run()), milliseconds);
        add(() -> Js.clearTimeout(timer));
    }

    /** Like {@link #startTimer}, for the next animation frame. */
    public void requestFrame(Runnable action) {
        int frame = Js.requestFrame(Js.function(ignored -> action.run()));
        add(() -> Js.cancelFrame(frame));
    }

    /** Sets an attribute unless the page already has. */
    public void offerAttribute(HTMLElement element, String name, String value) {
        if (!element.hasAttribute(name)) {
            setAttribute(element, name, value);
        }
    }

    public void setAttribute(HTMLElement element, String name, String value) {
        String before = element.getAttribute(name);
        element.setAttribute(name, value);
        add(() -> restoreAttribute(element, name, before));
    }

    public void setStyle(HTMLElement element, String name, String value) {
        keepSpelling(element);
        JSObject before = Js.get(element.getStyle(), name);
        Dom.style(element, name, value);
        add(() -> Js.set(element.getStyle(), name, before));
    }

    /** Editing a style respells the attribute. If it comes to mean the same again, its old spelling comes back. */
    void keepSpelling(HTMLElement element) {
        JSObject meaning = Js.get(element.getStyle(), "cssText");
        String attribute = element.getAttribute("style");
        add(() -> {
            if (Js.same(Js.get(element.getStyle(), "cssText"), meaning)) {
                restoreAttribute(element, "style", attribute);
            }
        });
    }

    /** Puts an element of the user's before {@code next}. Undoing it puts the element back where it was. */
    public void borrow(HTMLElement element, HTMLElement parent, @Nullable HTMLElement next) {
        JSObject home = element.getParentNode();
        HTMLElement neighbour = Dom.related(element, "nextSibling");
        Dom.insertBefore(parent, element, next);
        add(() -> {
            if (element.getParentNode() != parent) {
                return;
            }
            if (home == null) {
                Dom.remove(element);
            } else {
                Dom.insertBefore(
                        home, element, neighbour != null && neighbour.getParentNode() == home ? neighbour : null);
            }
        });
    }

    private static void restoreAttribute(HTMLElement element, String name, @Nullable String value) {
        // Reading first matters too: Chromium leaves an empty style attribute if one that was never read is removed.
        JSObject now = Js.of(element.getAttribute(name));
        if (value == null) {
            element.removeAttribute(name);
        } else if (!Js.isText(now, value)) {
            element.setAttribute(name, value);
        }
    }
}
