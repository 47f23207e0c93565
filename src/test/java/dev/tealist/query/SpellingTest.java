package dev.tealist.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tealist.data.Ints;
import dev.tealist.data.JavaItems;
import dev.tealist.data.Sequence;
import dev.tealist.types.Sort;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and dates as the JDK writes them in many locales must be read back, or else refused. */
class SpellingTest {
    private static final List<String> LOCALES = List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR");
    private static final List<String> PLACEHOLDERS =
            List.of("N/A", "-", "–", "n.a.", "#N/A", "#DIV/0!", "NULL", "?", " tbd ");

    private PlainLanguage language = new PlainLanguage();

    @Property(seed = "1", tries = 300)
    void amountsSortAndFilterByTheirValues(@ForAll long seed) {
        Random random = new Random(seed);
        String locale = pick(random, LOCALES);
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale));
        language = new PlainLanguage(locale);
        DecimalFormat format = new DecimalFormat(
                pick(
                        random,
                        List.of(
                                "#,##0.###",
                                "0.000",
                                "#,##0.00 €",
                                "$ #,##0;($ #,##0)",
                                "0.00;0.00-",
                                " #,##0.0%",
                                "#,##0.00 USD",
                                "R$ #,##0.00",
                                "0.#kg")),
                symbols);
        format.setMultiplier(1);
        Map<String, Double> values = new LinkedHashMap<>();
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            String text = format.format(random.nextGaussian() * Math.pow(10, random.nextInt(8)));
            values.put(text, format.parse(text, new ParsePosition(0)).doubleValue() + 0.0);
        }
        expectOrderAndRange(random, values, Datum::of);
    }

    @Property(seed = "1", tries = 300)
    void isoTextGoesByItsTime(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, Double> values = new LinkedHashMap<>();
        for (int count = 0; count < 8; count++) {
            Instant time = Instant.ofEpochMilli(1_709_100_000_000L + random.nextInt(200_000_000));
            String pattern = pick(
                    random,
                    List.of(
                            "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
                            "yyyy-MM-dd HH:mm:ss,SSSSSSxx",
                            "yyyyMMdd'T'HHmmss.SSSX",
                            "yyyy-MM-dd HH:mm:ss.SSS XXX'[Etc/Zone]'"));
            ZoneOffset zone = ZoneOffset.ofTotalSeconds(1800 * (random.nextInt(48) - 24));
            values.put(DateTimeFormatter.ofPattern(pattern).format(time.atOffset(zone)), (double) time.toEpochMilli());
        }
        expectOrderAndRange(random, values, Datum::ofTime);
    }

    @Property(seed = "1", tries = 300)
    void daysAreReadWhereTheFieldSettlesWhichNumberIsTheDay(@ForAll long seed) {
        Random random = new Random(seed);
        String pattern = pick(
                random,
                List.of("dd.MM.yyyy", "M/d/yyyy", "d/M/yyyy HH:mm", "M/d/yyyy, h:mm a", "d. M. yyyy", "yyyy/MM/dd"));
        Map<String, Double> values = new LinkedHashMap<>();
        for (int count = 0; count < 6; count++) {
            LocalDate day = LocalDate.ofEpochDay(random.nextInt(80_000) - 40_000);
            day = count == 0 ? day.withDayOfMonth(13) : day;
            values.put(
                    DateTimeFormatter.ofPattern(pattern, Locale.US).format(day.atStartOfDay()),
                    day.toEpochDay() * 86_400_000.0);
        }
        expectOrderAndRange(random, values, Datum::ofTime);
    }

    @Property(seed = "1", tries = 400)
    void datesWithNamesAreReadInEnglishAndInTheLocale(@ForAll long seed) {
        Random random = new Random(seed);
        String locale = pick(random, List.of("en-US", "en-GB", "de", "fr", "es", "pt-BR", "ru", "nl", "pl", "ja"));
        language = new PlainLanguage(locale);
        DateTimeFormatter format = random.nextBoolean()
                ? DateTimeFormatter.ofLocalizedDate(pick(random, List.of(FormatStyle.LONG, FormatStyle.FULL)))
                        .withLocale(Locale.forLanguageTag(locale))
                : DateTimeFormatter.ofPattern(
                        pick(
                                random,
                                List.of(
                                        "MMM d, yyyy",
                                        "dd-MMM-yy",
                                        "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
                                        "MMMM d, yyyy 'at' h:mm a",
                                        "yyyy MMM d",
                                        "MMM-yy",
                                        "MMMM yyyy")),
                        Locale.US);
        Map<String, Double> values = new LinkedHashMap<>();
        for (int count = 0; count < 6; count++) {
            LocalDate day = LocalDate.ofEpochDay(random.nextInt(25_000));
            day = format.format(day.withDayOfMonth(1).atStartOfDay())
                            .equals(format.format(day.withDayOfMonth(2).atStartOfDay()))
                    ? day.withDayOfMonth(1)
                    : day;
            values.put(format.format(day.atStartOfDay()), day.toEpochDay() * 86_400_000.0);
        }
        expectOrderAndRange(random, values, Datum::ofTime);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "January | Feb | april | Sept. | Dec",
                "12:15 AM | 9:05 | 9:30 a.m. | 12:00 PM | 1 pm | 13:30:05 | 11:59 PM",
                "24.12.99 | 01.02.05 | 13.01.26",
                "12/24/25 | 1/5/26 | 1/13/26",
                "Dec 1st, 2025 | Dec 22nd, 2025 | 3rd of January 2026",
                "11/2025 | 02/2026",
                "-20 kr | -5 kr | 900 kr | 1 200 kr",
                "0.5 days | 1 day | 2 days | 10 days",
                "USD (5.00) | USD 1.50 | usd 1,200.00",
                "INV-2 | INV-10",
                "No.9 | No.10",
                "Photo (2) | Photo (10)",
                "1999 | 1999-05-01 | 2001",
                "01/02/2026 | 01/03/2026 | 01/11/2026",
                "2 | 5 | 7.500",
                "9007199254740992.25 | 9007199254740992.5 | 9007199254740993"
            })
    void theseAreInOrder(String values) {
        List<String> right = List.of(values.split(" \\| "));
        List<String> given = new ArrayList<>(right);
        Collections.reverse(given);
        assertEquals(right, sorted(given.toArray(String[]::new)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5000+", ">5000", "12a", "1.2.3", "5 g", "2026-01-01", "about ten", "1,2,3"})
    void oneOddValueGoesLastAndMovesNoOther(String odd) {
        assertEquals(
                List.of("-10", "-2", "0.25", "0.5", "900", "1,200", odd),
                sorted("1,200", "900", odd, "0.5", "0.25", "-2", "-10"));
    }

    @Test
    void theFieldComesBeforeTheLocale() {
        assertEquals(List.of("0,125", "2", "1.234"), sorted("1.234", "2", "0,125"));
        assertEquals("1.234", refused(() -> sorted("2", "1.234")));
        language = new PlainLanguage("en");
        assertEquals(List.of("1.234", "2"), sorted("2", "1.234"));
        assertEquals(List.of("01/02/2026", "02/01/2026"), sorted("02/01/2026", "01/02/2026"));
        language = new PlainLanguage("de");
        assertEquals(List.of("02/01/2026", "01/02/2026"), sorted("01/02/2026", "02/01/2026"));
        assertEquals(List.of("2", "1.234"), sorted("1.234", "2"));
        assertEquals(List.of("1.234", "1.5", "2"), sorted("2", "1.5", "1.234"));
    }

    @Test
    void aFewWordsLeaveTheNumbersInOrder() {
        assertEquals(List.of("-20", "-5", "1,23,456", "call us", "-"), sorted("-", "call us", "1,23,456", "-5", "-20"));
        assertEquals(List.of("DE", "NA", "NO"), sorted("NO", "NA", "DE"));
        assertEquals(List.of("1/2/2020", "Alien", "Brazil"), sorted("Brazil", "1/2/2020", "Alien"));
    }

    @Test
    void whatStaysInDoubtIsRefusedWithTheValue() {
        assertEquals("02.01.2027", refused(() -> sorted("01.02.2027", "02.01.2027")));
        assertEquals("1/2/2026", refused(() -> sorted("24/1/2026", "12/24/2026", "1/2/2026")));
        assertEquals("1,234", refused(() -> sorted("1.5", "2,5", "1,234")));
        assertEquals("1 Okt 2026", refused(() -> sorted("1 Okt 2026", "2 Dez 2026", "3 Jan 2026")));
        assertEquals("2 GB", refused(() -> sorted("5 MB", "300 kB", "2 GB")));
        assertEquals("call us", refused(() -> between("1", "", "5", "call us")));
        assertEquals("1.2k", refused(() -> between("1", "", "5", "1.2k")));
        assertEquals("2026-02-30", refused(() -> between("2026-01-01", "", "2026-03-01", "2026-02-30")));
        assertEquals("1/2/2026", refused(() -> between("1/2/2026", "", "2026-01-15")));
        assertEquals("5 g", refused(() -> between("1", "", "2 kg", "3 kg", "5 g")));
        assertEquals("soon", refused(() -> between("soon", "", "2026-01-15")));
    }

    @Test
    void anEndThatIsADayAMonthOrAYearIncludesAllOfIt() {
        String[] times = {
            "2025-12-31 23:59:59.9999",
            "2026-01-01",
            "2026-01-01T23:59",
            "2026-01-31T12:00",
            "2026-12-31T23:00Z",
            "2027-01-01"
        };
        assertEquals(List.of(times).subList(1, 3), between("2026-01-01", "2026-01-01", times));
        assertEquals(List.of(times).subList(1, 4), between("2026-01", "2026-01", times));
        assertEquals(List.of(times).subList(1, 5), between("2026", "2026", times));
    }

    @Test
    void aRangeOfTextTakesNumeralsAsText() {
        assertEquals(List.of("1984", "Alien"), between("", "B", "1984", "Alien", "Casablanca"));
        assertEquals(List.of("1984", "300", "Alien"), between("", "B", "1984", "300", "Alien", "Casablanca"));
        assertEquals(List.of("12", "12a"), between("12", "13", "11", "12", "12a", "14"));
    }

    private void expectOrderAndRange(Random random, Map<String, Double> values, DoubleFunction<Datum> bound) {
        List<String> texts = new ArrayList<>(values.keySet());
        double least = values.get(pick(random, texts));
        texts.add(random.nextInt(texts.size()), pick(random, PLACEHOLDERS));
        assertEquals(
                texts.stream()
                        .sorted(Comparator.comparing(values::get, Comparator.nullsLast(Double::compare)))
                        .toList(),
                sorted(texts.toArray(String[]::new)));
        QuerySpec query = new QuerySpec();
        query.filters.add(QuerySpec.Filter.between("field", bound.apply(least), Datum.missing()));
        assertEquals(
                texts.stream()
                        .filter(text -> values.containsKey(text) && values.get(text) >= least)
                        .toList(),
                ask(query, texts));
    }

    private List<String> sorted(String... texts) {
        QuerySpec query = new QuerySpec();
        query.sort = new Sort[] {Sort.ascending("field")};
        return ask(query, List.of(texts));
    }

    private List<String> between(String min, String max, String... texts) {
        QuerySpec query = new QuerySpec();
        query.filters.add(QuerySpec.Filter.between("field", Datum.of(min, language), Datum.of(max, language)));
        return ask(query, List.of(texts));
    }

    private List<String> ask(QuerySpec query, List<String> texts) {
        Schema<String> schema = new Schema<>() {
            @Override
            public Object keyOf(String text) {
                return text;
            }

            @Override
            public Datum field(String text, String name) {
                return Datum.of(text, language);
            }

            @Override
            public void listTexts(String text, Sequence<String> found) {}

            @Override
            public void refuse(String name, Refusal why) {
                throw new IllegalArgumentException(why.value());
            }
        };
        Ints slots = new Catalog<>(new JavaItems<>(texts), schema, language).answer(query);
        return IntStream.range(0, slots.size())
                .mapToObj(i -> texts.get(slots.get(i)))
                .toList();
    }

    private static String refused(Executable query) {
        return assertThrows(IllegalArgumentException.class, query).getMessage();
    }

    private static <E> E pick(Random random, List<E> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
