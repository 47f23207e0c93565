package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.engine.Destination;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.BooleanListener;
import java.util.function.DoubleUnaryOperator;

/** How to scroll. By default at once, with the row at the viewport's start. */
public final class ScrollOptions {
    final ScrollRequest request = new ScrollRequest();

    /** Where in the viewport the item is to stand. By default at the start. */
    public ScrollOptions align(Align align) {
        request.align = align;
        return this;
    }

    /** Leaves this many pixels between the row and the edge it is aligned to. */
    public ScrollOptions offset(double offset) {
        request.offset = Checks.finite("offset", offset);
        return this;
    }

    /** Scrolls smoothly, unless the user prefers reduced motion. */
    public ScrollOptions smooth() {
        request.smooth = true;
        return this;
    }

    /** Of a smooth scroll. By default it is 200 to 700 ms, by the distance. */
    public ScrollOptions duration(double milliseconds) {
        request.duration = Checks.size("duration", milliseconds);
        return this;
    }

    /** Maps the share of the time that has passed to the share of the distance. */
    public ScrollOptions easing(DoubleUnaryOperator easing) {
        request.easing = time -> Guard.get(() -> easing.applyAsDouble(time), time);
        return this;
    }

    /** Gets true on arrival, and false when the user, a later call or closing the view took over. */
    public ScrollOptions onDone(BooleanListener listener) {
        request.onDone = arrived -> Guard.run(() -> listener.accept(arrived));
        return this;
    }

    /** Checks the arguments of a {@code startAt}. */
    static Destination initialRow(int index, Align align, double offset) {
        return Destination.row(Math.max(0, index), align, Checks.finite("offset", offset));
    }
}
