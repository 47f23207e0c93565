package dev.tealist.adapter;

import dev.tealist.data.KeyTable;
import dev.tealist.query.Datum;
import dev.tealist.query.Language;
import java.math.BigInteger;
import java.text.Collator;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Text as a JVM knows it. Its collation may differ from a browser's in details, such as the place of punctuation. */
public class JvmLanguage implements Language {
    private static final Pattern RUNS = Pattern.compile("[0-9]+|\\s+|[^0-9\\s]+");
    private static final Pattern OUTER_SPACES = Pattern.compile("^[\\s\\p{Z}\\uFEFF]+|[\\s\\p{Z}\\uFEFF]+$");

    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final Locale locale;

    /** It knows letters alone. Accents and case only settle a tie, by {@link #exact}. */
    private final Collator letters;

    private final Collator exact;

    /** Null if the data's language is not known. */
    public JvmLanguage(@Nullable String tag) {
        try {
            locale = tag == null
                    ? Locale.ROOT
                    : new Locale.Builder().setLanguageTag(tag).build();
        } catch (IllformedLocaleException e) {
            throw new IllegalArgumentException("tealist: locale must be a language tag, not \"" + tag + "\"", e);
        }
        exact = Collator.getInstance(locale);
        exact.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        letters = (Collator) exact.clone();
        letters.setStrength(Collator.PRIMARY);
    }

    /** A collator passes over spaces and takes digits one by one, so it is given a run at a time. */
    @Override
    public int compare(String a, String b) {
        Matcher one = RUNS.matcher(a);
        Matcher other = RUNS.matcher(b);
        while (true) {
            boolean hasOne = one.find();
            boolean hasOther = other.find();
            if (!hasOne || !hasOther) {
                return hasOne == hasOther ? exact.compare(a, b) : Boolean.compare(hasOne, hasOther);
            }
            int order = isNumber(one.group()) && isNumber(other.group())
                    ? new BigInteger(one.group()).compareTo(new BigInteger(other.group()))
                    : letters.compare(one.group(), other.group());
            if (order != 0) {
                return order;
            }
        }
    }

    @Override
    public int[] sort(int count, IntBinaryOperator order) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(order::applyAsInt)
                .mapToInt(number -> number)
                .toArray();
    }

    @Override
    public String writeSample() {
        char point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        DateTimeFormatter digits =
                DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT).withLocale(locale);
        return locale.equals(Locale.ROOT) ? "" : "1" + point + "5 " + digits.format(LocalDate.of(2033, 11, 22));
    }

    @Override
    public String writeDates(int month, boolean withWeekday) {
        DateTimeFormatter words = withWeekday
                ? new DateTimeFormatterBuilder()
                        .appendPattern("EEE ")
                        .appendLocalized(FormatStyle.FULL, null)
                        .toFormatter()
                : new DateTimeFormatterBuilder()
                        .appendPattern("LLLL LLL MMM ")
                        .appendLocalized(FormatStyle.LONG, null)
                        .toFormatter();
        LocalDate day = LocalDate.of(2026, month, 1);
        return words.withLocale(locale).format(day) + " "
                + words.withLocale(Locale.US).format(day);
    }

    @Override
    public String @Nullable [] match(String text, String pattern) {
        Matcher found = compiled(pattern).matcher(text);
        return found.find()
                ? IntStream.rangeClosed(0, found.groupCount())
                        .mapToObj(group -> Objects.toString(found.group(group), ""))
                        .toArray(String[]::new)
                : null;
    }

    @Override
    public String replace(String text, String pattern, String replacement) {
        return compiled(pattern).matcher(text).replaceAll(replacement);
    }

    @Override
    public String join(String a, String b) {
        return a + b;
    }

    @Override
    public double toNumber(String digits) {
        return digits.isEmpty() ? Double.NaN : Double.parseDouble(digits);
    }

    @Override
    public double localTime(int days, double timeOfDay) {
        return (double) LocalDate.ofEpochDay(days)
                .atStartOfDay()
                .plus(Duration.ofMillis((long) timeOfDay))
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli();
    }

    @Override
    public String tidy(String text) {
        return Normalizer.normalize(OUTER_SPACES.matcher(text).replaceAll(""), Normalizer.Form.NFC);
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

    /** As in a browser, an object with an order of its own is found by its text, and 0 is -0. */
    private static Object contentOf(Datum datum) {
        return datum.kind == Datum.TEXT || datum.kind == Datum.ORDERED
                ? datum.text
                : List.of(datum.kind, datum.number + 0.0, datum.text);
    }

    /** JavaScript's class of spaces has those that do not break, and Java's does not. */
    private static Pattern compiled(String pattern) {
        return PATTERNS.computeIfAbsent(
                pattern,
                source -> Pattern.compile(
                        source.replace("\\s", "[\\s\\p{Z}]"),
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL));
    }

    private static boolean isNumber(String run) {
        return run.charAt(0) >= '0' && run.charAt(0) <= '9';
    }
}
