package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JavaKeysTest {
    @Property
    void aWholeNumberIsFoundInAnyWidth(@ForAll long number) {
        List<Object> keys = List.of(Long.toString(number), number ^ 1, (double) number + 0.5, number);
        KeyTable table = new JavaItems<>(keys).newKeyTable();
        keys.forEach(key -> table.put(key, keys.indexOf(key)));
        Object narrowest = number == (byte) number
                ? (Object) (byte) number
                : number == (int) number ? (Object) (int) number : (Object) number;
        for (Object key : List.of(narrowest, BigInteger.valueOf(number))) {
            assertEquals(3, table.get(key));
            assertEquals(3, new JavaItems<>(keys).indexOfKey(null, JavaKeys.wanted(key)));
        }
    }

    @Test
    void numbersThatOnlyShareTheirLowBitsAreDifferentKeys() {
        var items = new JavaItems<Object>(List.of(2, 2.0, 1L << 32));
        assertEquals(-1, items.indexOfKey(null, JavaKeys.wanted(2 + (1L << 32))));
        assertEquals(-1, items.indexOfKey(null, JavaKeys.wanted(0)));
        assertEquals(1, items.indexOfKey(null, JavaKeys.wanted(2.0)));
    }
}
