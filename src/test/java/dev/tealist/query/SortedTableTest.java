package dev.tealist.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import dev.tealist.data.Grouping;
import dev.tealist.data.JavaItems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A table that sorts itself, under every kind of update, against sorting the page's own data anew. */
class SortedTableTest {
    private final PlainLanguage language = new PlainLanguage();

    private static final class Order {
        final int shop;
        String amount;

        Order(int shop, String amount) {
            this.shop = shop;
            this.amount = amount;
        }
    }

    private static String someAmount(Random random) {
        return switch (random.nextInt(60)) {
            case 0 -> "call us";
            case 4 -> "n/a";
            case 1, 2, 3 -> " ";
            default ->
                BigDecimal.valueOf(random.nextInt(400) - 200, random.nextInt(3)).toPlainString();
        };
    }

    private static List<Order> sorted(List<Order> data, boolean descending) {
        long numbers =
                data.stream().filter(order -> order.amount.matches("[-0-9].*")).count();
        boolean numeric = numbers > 0
                && numbers
                        >= data.stream()
                                .filter(order -> order.amount.equals("call us"))
                                .count();
        Comparator<String> values = numeric ? Comparator.comparing(BigDecimal::new) : String.CASE_INSENSITIVE_ORDER;
        Comparator<Order> order = Comparator.comparing(
                item -> item.amount.isBlank() || (numeric && !item.amount.matches("[-0-9].*")) ? null : item.amount,
                Comparator.nullsLast(descending ? values.reversed() : values));
        return data.stream()
                .sorted(order.thenComparing(item -> numeric && !item.amount.equals("call us")))
                .toList();
    }

    private static List<Order> listOf(JavaItems<Order> items) {
        return IntStream.range(0, items.size()).mapToObj(items::get).toList();
    }

    private Arrangement<Order> arrangement(boolean descending, Grouping<Order> groups) {
        SortKeys<Order> keys = new SortKeys<>(language);
        keys.clear(groups, language);
        keys.addCriterion(order -> Datum.of(order.amount, language), descending);
        return new Arrangement<>(keys);
    }

    @Property(seed = "1", tries = 200)
    void itStaysSortedThroughPollsAndChangesInPlace(@ForAll long seed) {
        Random random = new Random(seed);
        boolean descending = random.nextBoolean();
        Arrangement<Order> arrangement = arrangement(descending, null);
        List<Order> data = new ArrayList<>();
        JavaItems<Order> items = new JavaItems<>(data);
        for (int step = 0; step < 30; step++) {
            List<Order> changed = new ArrayList<>();
            for (int i = data.isEmpty() ? 0 : random.nextInt(4); i > 0; i--) {
                changed.add(data.get(random.nextInt(data.size())));
                changed.get(changed.size() - 1).amount = someAmount(random);
            }
            if (step == 0 || random.nextBoolean()) {
                data.removeIf(order -> random.nextInt(12) == 0);
                for (int i = random.nextInt(step == 0 ? 60 : 6); i >= 0; i--) {
                    data.add(random.nextInt(data.size() + 1), new Order(0, someAmount(random)));
                }
                items = new JavaItems<>(data);
                arrangement.replace(items);
            } else {
                for (Order order : changed) {
                    List<Order> before = listOf(items);
                    Change change = arrangement.settle(items, before.indexOf(order), 1);
                    for (int index = 0; index < before.size(); index++) {
                        assertSame(before.get(index), items.get(change.newIndex(index)));
                    }
                }
            }
            assertEquals(sorted(data, descending), listOf(items));
        }
    }

    @Property(seed = "1", tries = 100)
    void manyNumbersSortStablyHoweverTheyAreSpread(@ForAll long seed) {
        Random random = new Random(seed);
        double[] extremes = {
            Double.NaN,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            Double.MIN_VALUE,
            -0.0,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY
        };
        int extremesUsed = random.nextInt(extremes.length + 1);
        double spread = Math.pow(10, random.nextInt(8) - 1);
        double skew = 1 + 6 * random.nextInt(2);
        List<double[]> data = new ArrayList<>();
        for (int i = 200 + random.nextInt(1500); i > 0; i--) {
            boolean isExtreme = extremesUsed > 0 && random.nextInt(40) == 0;
            double usual = Math.rint(Math.pow(random.nextDouble() - 0.4, skew) * spread) / 4;
            data.add(new double[] {isExtreme ? extremes[random.nextInt(extremesUsed)] : usual});
        }
        int sign = random.nextBoolean() ? -1 : 1;
        SortKeys<double[]> keys = new SortKeys<>(language);
        keys.addCriterion(item -> Datum.of(item[0]), sign < 0);
        JavaItems<double[]> items = new JavaItems<>(data);
        new Arrangement<>(keys).replace(items);

        // Java sorts NaN last, as a table does what is missing. Adding 0 makes -0 tie with 0.
        data.sort(Comparator.comparingDouble(item -> sign * item[0] + 0.0));
        assertEquals(data, IntStream.range(0, items.size()).mapToObj(items::get).toList());
    }

    @Property(seed = "1", tries = 100)
    void itSortsWithinGroupsThatKeepTheirOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Order> data = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            data.add(new Order(9 - i / 20, Integer.toString(random.nextInt(50))));
        }
        Grouping<Order> groups = random.nextBoolean()
                ? Grouping.by((order, index) -> order.shop)
                : Grouping.ofCounts(new int[] {20, 20, 20}, position -> position);
        Arrangement<Order> arrangement = arrangement(false, groups);
        JavaItems<Order> items = new JavaItems<>(data);
        arrangement.replace(items);
        for (int step = 0; step < 10; step++) {
            assertEquals(
                    sorted(data, false).stream()
                            .sorted(Comparator.comparing(order -> -order.shop))
                            .toList(),
                    listOf(items));
            int index = random.nextInt(60);
            items.get(index).amount = Integer.toString(random.nextInt(50));
            arrangement.settle(items, index, 1);
        }
    }

    @Test
    void afterTheFirstSortTheCollatorIsAskedOnlyAboutWhatChanged() {
        Random random = new Random(1);
        List<Order> data = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            data.add(new Order(
                    0, "order " + Character.toString('a' + random.nextInt(26)) + (1000 + random.nextInt(9000))));
        }
        Arrangement<Order> arrangement = arrangement(false, null);
        arrangement.replace(new JavaItems<>(data));
        int first = language.comparisons();
        data.remove(17);
        data.add(5000, new Order(0, "new"));
        data.get(9000).amount = "changed";
        arrangement.replace(new JavaItems<>(data));
        assertTrue(language.comparisons() - first < 100, "comparisons: " + (language.comparisons() - first));
    }

    @Test
    void numbersAreReadInTheFormsThatPeopleWriteThem() {
        List<String> texts =
                List.of(" -3 ", "−2.5", "+.5", "1,234,567.25", "1e3", "2.5E-1", "$-4", "-$4", "12.5 %", "7 €", "5.");
        List<Double> numbers = List.of(-3.0, -2.5, 0.5, 1_234_567.25, 1000.0, 0.25, -4.0, -4.0, 12.5, 7.0, 5.0);
        assertEquals(numbers, texts.stream().map(text -> plainNumber(text)).toList());
        for (String text : List.of("1,5", "1.2.3", "12a", "-", ".", "1e", "0x10", "2024-01-10", "1 2", "1234,567")) {
            assertEquals(Double.NaN, plainNumber(text), text);
        }
    }

    private double plainNumber(String text) {
        Reading reading = Numerals.read(text.strip(), language, false);
        return reading != null && reading.unit.equals(Reading.NO_UNIT)
                ? reading.valueIn(Reading.DECIMAL_POINT)
                : Double.NaN;
    }
}
