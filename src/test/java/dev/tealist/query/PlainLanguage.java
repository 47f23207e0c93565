package dev.tealist.query;

import dev.tealist.data.KeyTable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Its collation ignores case, so that distinct values tie as they do in a locale's. Its time zone is UTC. */
final class PlainLanguage implements Language {
    private int comparisons;
    boolean decimalComma;

    int comparisons() {
        return comparisons;
    }

    @Override
    public int compare(String a, String b) {
        comparisons++;
        return a.compareToIgnoreCase(b);
    }

    @Override
    public boolean hasDecimalComma() {
        return decimalComma;
    }

    @Override
    public double localTime(int days, double timeOfDay) {
        return days * 86_400_000.0 + timeOfDay;
    }

    @Override
    public String trim(String text) {
        return text.strip();
    }

    @Override
    public boolean isSame(String a, String b) {
        return a.equals(b);
    }

    @Override
    public int length(String text) {
        return text.length();
    }

    @Override
    public int unitAt(String text, int index) {
        return text.charAt(index);
    }

    @Override
    public String decompose(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    }

    @Override
    public KeyTable newValueTable() {
        Map<Object, Integer> codes = new HashMap<>();
        return new KeyTable() {
            @Override
            public int get(Object key) {
                return codes.getOrDefault(contentOf((Datum) key), -1);
            }

            @Override
            public void put(Object key, int code) {
                codes.put(contentOf((Datum) key), code);
            }
        };
    }

    private static Object contentOf(Datum datum) {
        return List.of(datum.kind, datum.number, datum.text);
    }
}
