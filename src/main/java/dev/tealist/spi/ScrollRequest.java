package dev.tealist.spi;

import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.BooleanListener;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** How to scroll somewhere, as both APIs hand it over. Its callbacks never throw. */
public final class ScrollRequest {
    public Align align = Align.START;
    public double offset;
    public boolean smooth;

    /** In milliseconds; NaN leaves it to the distance. */
    public double duration = Double.NaN;

    public @Nullable DoubleUnaryOperator easing;
    public @Nullable BooleanListener onDone;

    public void finish(boolean arrived) {
        if (onDone != null) {
            onDone.accept(arrived);
        }
    }
}
