package dev.tealist.spi;

import dev.tealist.browser.Checks;
import dev.tealist.engine.Destination;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.BooleanListener;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** How to scroll to a destination. Its callbacks never throw. */
public final class ScrollRequest {
    public Align align = Align.START;
    public double offset;
    public boolean smooth;

    /** In milliseconds. NaN chooses it by the distance. */
    public double duration = Double.NaN;

    public @Nullable DoubleUnaryOperator easing;

    public @Nullable BooleanListener onDone;

    /** This row, aligned as the request says. */
    public Destination toRow(int index) {
        return Destination.row(index, align, offset);
    }

    /** This offset in the content, aligned as the request says. */
    public Destination toOffset(double position) {
        return Destination.offset(Checks.finite("offset", position) + (align == Align.END ? offset : -offset), align);
    }

    public void finish(boolean arrived) {
        if (onDone != null) {
            onDone.accept(arrived);
        }
    }
}
