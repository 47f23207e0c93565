package dev.tealist.interop;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.NativeKeys;
import dev.tealist.data.Counted;
import dev.tealist.data.Ints;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Items in a JavaScript array. */
public final class JsItems extends ItemArray<Value> {
    /** Engines limit how many arguments a call may have, and splice takes the new items as such. */
    private static final int MAX_SPLICED = 10_000;

    private static final int SCAN_FAILED = -2;

    private NativeArray array;

    /** How many slots at the array's start are unused. A log is trimmed there, and must not be shifted each time. */
    private int head;

    public JsItems(NativeArray array) {
        this.array = array;
    }

    public static JsItems empty() {
        return new JsItems(NativeArray.create());
    }

    public static JsItems copyOf(String name, JSObject items) {
        Faults.expectType(Js.isArray(items), name, "an array", items);
        return new JsItems(((NativeArray) items).slice());
    }

    public static Items<Value> counted(JSObject count) {
        return new Counted<>(Checks.count("count", Arguments.number("count", count)), index -> new Value(Js.of(index)));
    }

    /** The items at these indexes, as a new array. */
    public NativeArray pick(Ints indexes) {
        NativeArray picked = NativeArray.ofLength(indexes.size());
        for (int i = 0; i < indexes.size(); i++) {
            picked.set(i, array.get(head + indexes.get(i)));
        }
        return picked;
    }

    @Override
    public int size() {
        return array.getLength() - head;
    }

    @Override
    public Value get(int index) {
        return new Value(array.get(head + index));
    }

    @Override
    public boolean holds(int index, Value item) {
        return Js.same(array.get(head + index), item.value);
    }

    @Override
    public void set(int index, Value item) {
        array.set(head + index, item.value);
    }

    @Override
    public ItemArray<Value> slice(int start, int end) {
        return new JsItems(array.slice(head + start, head + end));
    }

    @Override
    public void splice(int start, int deleteCount, ItemArray<Value> added) {
        NativeArray values = ((JsItems) added).array;
        int from = head + start;
        if (start == 0 && added.size() == 0 && head + deleteCount < size() / 8) {
            for (; head < from + deleteCount; head++) {
                array.set(head, Js.undefined());
            }
        } else if (start > 0 && added.size() <= MAX_SPLICED) {
            array.splice(from, deleteCount, values);
        } else if (added.size() <= MAX_SPLICED) {
            array.splice(0, head + deleteCount, values);
            head = 0;
        } else {
            array = array.slice(head, from).concat(values, array.slice(from + deleteCount, array.getLength()));
            head = 0;
        }
    }

    @Override
    public void copy(int index, ItemArray<Value> from, int fromIndex) {
        JsItems other = (JsItems) from;
        array.set(head + index, other.array.get(other.head + fromIndex));
    }

    @Override
    public int indexOfKey(@Nullable Function<Value, Object> keyOf, Object key) {
        JSObject function = keyOf instanceof UserFunction user ? user.function() : null;
        int found = keyOf != null && function == null ? SCAN_FAILED : scan(array, head, function, Value.unbox(key));
        return found == SCAN_FAILED ? super.indexOfKey(keyOf, key) : found;
    }

    /** As quick as findIndex. If the key function throws, the slow way takes over, which reports that and goes on. */
    @JSBody(
            params = {"array", "head", "keyOf", "key"},
            script = "if (key !== key) return -2;"
                    + "if (!keyOf) return Math.max(-1, array.indexOf(key, head) - head);"
                    + "try { for (var i = head; i < array.length; i++) { var own = keyOf(array[i]); if ((own == null ? array[i] : own) === key) return i - head; } }"
                    + "catch (e) { return -2; } return -1;")
    private static native int scan(NativeArray array, int head, @Nullable JSObject keyOf, JSObject key);

    @Override
    public KeyTable newKeyTable() {
        return new NativeKeys(Value::unbox);
    }

    @Override
    public int sharedRun(int index, ItemArray<Value> other, int otherIndex, int step, int limit) {
        JsItems theirs = (JsItems) other;
        return countSame(array, head + index, theirs.array, theirs.head + otherIndex, step, limit);
    }

    /** It may go through millions, and is several times faster with a comparison that nothing else shares. */
    @JSBody(
            params = {"a", "i", "b", "j", "step", "limit"},
            script = "for (var run = 0; run < limit && a[i] === b[j]; i += step, j += step) run++; return run;")
    private static native int countSame(NativeArray a, int i, NativeArray b, int j, int step, int limit);
}
