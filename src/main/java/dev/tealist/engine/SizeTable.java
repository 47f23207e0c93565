package dev.tealist.engine;

import dev.tealist.data.Change;
import java.util.function.IntToDoubleFunction;

/** What a size function says of each row. The answers follow their rows through edits, so only new rows are asked about. */
public final class SizeTable extends Baseline {
    /** Up to this many rows, the function is asked about each. Past it, a sample gives their mean. */
    public static final int MAX_ROWS = 1 << 17;

    private static final int SAMPLES = 1021;

    /** For the first {@code listed} rows. 0 stands for one that is still to be asked about. */
    private double[] sizes = new double[0];

    private int listed;
    private int firstUnknown;

    /** Where each of the first {@code tabled} rows started at the last {@link #fill}. The rest have the mean size. */
    private double[] starts = new double[1];

    private int tabled;
    private double mean;

    /** The count at which the mean was last sampled. */
    private double sampledAt;

    public SizeTable() {
        super(Double.MAX_VALUE);
    }

    /** Has these rows asked about again. */
    public void forget(int start, int count) {
        firstUnknown = Math.min(firstUnknown, start);
        for (int index = start; index < listed && index - start < count; index++) {
            sizes[index] = 0;
        }
        if (start == 0 && count == Integer.MAX_VALUE) {
            sampledAt = 0;
            setSmallest(Double.MAX_VALUE);
        }
    }

    public void apply(Change change) {
        for (Change splice : change.splices()) {
            int growth = splice.added - splice.removed;
            int end = splice.start + splice.removed;
            if (end >= listed || growth > sizes.length - listed) {
                // Rows at the end have nothing to move. Otherwise there is no room, and the rest are asked about anew.
                listed = Math.min(listed, splice.start);
            } else if (growth != 0) {
                System.arraycopy(sizes, end, sizes, end + growth, listed - end);
                listed += growth;
            }
            forget(splice.start, splice.added);
        }
        forget(change.start, change.refreshed);
    }

    /** Asks about the rows whose sizes it lacks. The offsets are right from then until the next edit. */
    public SizeTable fill(IntToDoubleFunction sizeOf, int count) {
        if (count > MAX_ROWS) {
            sample(sizeOf, count);
            return this;
        }
        if (count + count / 8 >= sizes.length) {
            double[] old = sizes;
            sizes = new double[count + count / 2 + 64];
            starts = new double[sizes.length + 1];
            for (int index = 0; index < listed; index++) {
                sizes[index] = old[index];
            }
            firstUnknown = 0;
        }
        int known = listed;
        int from = Math.min(firstUnknown, known);
        listed = count;
        tabled = count;
        firstUnknown = count;
        sampledAt = 0;
        for (int index = from; index < count; index++) {
            if (index >= known || sizes[index] == 0) {
                sizes[index] = ask(sizeOf, index);
            }
            starts[index + 1] = starts[index] + sizes[index];
        }
        mean = starts[count] / Math.max(1, count);
        return this;
    }

    @Override
    double sizeOf(int index) {
        return index < tabled ? starts[index + 1] - starts[index] : mean;
    }

    @Override
    double offsetOf(int index) {
        return index < tabled ? starts[index] : starts[tabled] + (index - tabled) * mean;
    }

    private void sample(IntToDoubleFunction sizeOf, int count) {
        listed = 0;
        tabled = 0;
        if (count > 2 * sampledAt) {
            sampledAt = count;
            // An odd stride that is no multiple of 3 or 5 does not fall in step with common patterns of rows.
            int stride = (count / SAMPLES - 1) / 30 * 30 + 1;
            double sum = 0;
            for (int i = 0; i < SAMPLES; i++) {
                sum += ask(sizeOf, i * stride);
            }
            mean = sum / SAMPLES;
        }
    }

    private double ask(IntToDoubleFunction sizeOf, int index) {
        double size = sizeOf.applyAsDouble(index);
        setSmallest(Math.min(smallest(), size));
        return size;
    }
}
