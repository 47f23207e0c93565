package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Listens for the wheel, the keys, touches and presses on a scroller's bar. They cancel a scroll by the program. */
final class ScrollInput {
    private static final int KEY_SPACE = 32;
    private static final int KEY_END = 35;
    private static final int KEY_HOME = 36;
    private static final int KEY_DOWN = 40;

    /** Every browser's animation for the Home key is over by then. */
    private static final double HOME_MS = 1000;

    private final ScrollController controller;
    private final ScrollActivity activity;

    /** The listeners that wait for the finger or the mouse button to be lifted. */
    private final Cleanup whileDown = new Cleanup();

    /** By the events' own clock, which a stall of the page does not hold up. */
    private double lastInputAt;

    /** The Home key's event, unless other input has come since. */
    private @Nullable JSObject home;

    private double offsetAtHome;

    ScrollInput(ScrollController controller) {
        this.controller = controller;
        activity = controller.activity();
    }

    void listen(ScrollContainer container, Axis axis, Cleanup cleanup) {
        HTMLElement scroller = container.element();
        JSObject target = container.eventTarget();
        cleanup.listen(target, "wheel", event -> {
            activity.wheelTurned();
            boolean sideways = Events.flag(event, "shiftKey") || Js.number(event, "deltaY") == 0;
            if (sideways == axis.horizontal()) {
                cancelIfMeantFor(container, axis, event);
            }
        });
        cleanup.listen(target, "keydown", event -> {
            double key = Js.number(event, "keyCode");
            activity.setStepwise(key >= KEY_SPACE
                    && key <= KEY_DOWN
                    && key != KEY_END
                    && key != KEY_HOME
                    && !Events.flag(event, "metaKey"));
            home = key == KEY_HOME && !axis.horizontal() && !Events.isField(Events.innermostTarget(event))
                    ? event
                    : null;
            offsetAtHome = home == null ? 0 : container.offset(axis);
        });
        cleanup.listen(target, "touchstart", event -> {
            activity.pressed(true);
            cancelIfMeantFor(container, axis, event);
            // A touch's events keep going to its first target, and stop bubbling once that row has left the page.
            awaitRelease(Events.target(event), "touchend", "touchcancel");
            awaitRelease(target, "touchend", "touchcancel");
        });
        cleanup.listen(target, "mousedown", event -> {
            activity.setStepwise(false);
            home = null;
            if (Events.target(event) == scroller && Js.number(event, "button") == 0) {
                activity.pressed(false);
                controller.finish(false);
                awaitRelease(Dom.windowOf(scroller), "mouseup", "mousemove");
            }
        });
    }

    void destroy() {
        whileDown.run();
    }

    /** Call it for each {@code scrollend}. True if the scrolling that has ended at this offset was the Home key's. */
    boolean endsScrollOfHome(JSObject event, double offset) {
        JSObject key = home;
        home = null;
        return key != null
                && offset < offsetAtHome
                && Js.number(event, "timeStamp") - Js.number(key, "timeStamp") < HOME_MS
                && !Events.flag(key, "defaultPrevented")
                && activity.isUserScrolling()
                && !activity.isStepwise();
    }

    /** If input that seems meant for an inner scroller moves this one after all, the scroll event tells. */
    private void cancelIfMeantFor(ScrollContainer container, Axis axis, JSObject event) {
        HTMLElement target = Events.target(event);
        if (controller.request() != null && !(Dom.isElement(target) && container.hasScrollerAround(target, axis))) {
            controller.finish(false);
        }
    }

    private void awaitRelease(JSObject target, String type, String otherType) {
        Js.Handler check = event -> {
            JSObject touches = Js.get(event, "touches");
            double time = Js.number(event, "timeStamp");
            if (Js.isNil(touches) ? !Events.flag(event, "buttons") : !Events.flag(touches, "length")) {
                whileDown.run();
                activity.released(time - lastInputAt);
            }
            lastInputAt = time;
        };
        whileDown.listen(target, "touchmove", check);
        whileDown.listen(target, type, check);
        whileDown.listen(target, otherType, check);
    }
}
