package dev.tealist.query;

import dev.tealist.adapter.JvmLanguage;

/** Its collation ignores case, so that distinct values tie as they do in a locale's. Its time zone is UTC. */
final class PlainLanguage extends JvmLanguage {
    private int comparisons;

    PlainLanguage() {
        this(null);
    }

    PlainLanguage(String locale) {
        super(locale);
    }

    int comparisons() {
        return comparisons;
    }

    @Override
    public int compare(String a, String b) {
        comparisons++;
        return a.compareToIgnoreCase(b);
    }

    @Override
    public double localTime(int days, double timeOfDay) {
        return days * 86_400_000.0 + timeOfDay;
    }
}
