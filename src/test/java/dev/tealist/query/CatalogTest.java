package dev.tealist.query;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tealist.data.Ints;
import dev.tealist.data.JavaItems;
import dev.tealist.data.Sequence;
import dev.tealist.types.Sort;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every kind of query, between random changes, against a plain scan. */
class CatalogTest {
    private static final List<String> PIECES =
            List.of("a", "B", "c", "ab", "é", "e\u0301", "E", "ß", "ss", "Ł", "l", " ", "(", "*", "東", "🍵");

    private record Town(int id, String name, String region, Integer size) {}

    @Property(seed = "1", tries = 150)
    void answersAsAScanDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Town> towns = new ArrayList<>(someTowns(random, 40));
        Catalog<Town> catalog = new Catalog<>(new JavaItems<>(towns), new TownSchema(), new PlainLanguage());
        for (int step = 0; step < 60; step++) {
            for (int changes = random.nextInt(8); changes > 0; changes--) {
                change(random, towns, catalog);
            }
            QuerySpec question = new QuerySpec();
            Predicate<Town> wanted =
                    search(random, question).and(filter(random, question)).and(filter(random, question));
            Comparator<Town> order = sort(random, question);
            Ints slots = catalog.answer(question);
            assertEquals(
                    towns.stream().filter(wanted).sorted(order).toList(),
                    IntStream.range(0, slots.size())
                            .mapToObj(i -> catalog.items().get(slots.get(i)))
                            .toList());
            assertEquals(towns.size(), catalog.count());
        }
    }

    private static void change(Random random, List<Town> towns, Catalog<Town> catalog) {
        Town town = someTown(random);
        int latest = towns.stream().map(Town::id).toList().lastIndexOf(town.id());
        switch (random.nextInt(4)) {
            case 0 -> {
                List<Town> added = someTowns(random, 4);
                towns.addAll(added);
                catalog.add(new JavaItems<>(added));
            }
            case 1 -> {
                towns.removeIf(other -> other.id() == town.id());
                catalog.remove(town.id());
            }
            default -> {
                assertEquals(latest >= 0, catalog.update(town));
                if (latest >= 0) {
                    towns.set(latest, town);
                }
            }
        }
    }

    private static Predicate<Town> search(Random random, QuerySpec question) {
        question.search = random.nextBoolean() ? someText(random, 4) : "";
        String[] words = plain(question.search).split(" ", -1);
        return town -> Arrays.stream(words)
                .allMatch(plain(town.name() + " " + (town.region() == null ? "" : town.region()))::contains);
    }

    private static Predicate<Town> filter(Random random, QuerySpec question) {
        int kind = random.nextInt(8);
        if (kind > 2) {
            return town -> true;
        }

        Integer one = someSize(random);
        Integer other = someSize(random);
        if (kind == 0) {
            Sequence<Datum> values = new Sequence<>();
            values.add(datum(one));
            values.add(datum(other));
            question.filters.add(QuerySpec.Filter.anyOf("size", values));
            return town -> Arrays.asList(one, other).contains(town.size());
        }
        if (kind == 1) {
            question.filters.add(QuerySpec.Filter.between("size", datum(one), datum(other)));
            return town -> (one == null && other == null)
                    || (town.size() != null
                            && (one == null || town.size() >= one)
                            && (other == null || town.size() <= other));
        }
        String from = someText(random, 2);
        question.filters.add(QuerySpec.Filter.between("name", datum(from), Datum.missing()));
        return town ->
                from.isBlank() || (!town.name().isBlank() && tidy(town.name()).compareToIgnoreCase(tidy(from)) >= 0);
    }

    private static Comparator<Town> sort(Random random, QuerySpec question) {
        Comparator<Town> order = Comparator.comparing(unused -> 0);
        question.sort = new Sort[random.nextInt(3)];
        for (int i = 0; i < question.sort.length; i++) {
            boolean down = random.nextBoolean();
            boolean bySize = random.nextBoolean();
            question.sort[i] = new Sort(bySize ? "size" : "region", down);
            order = bySize
                    ? order.thenComparing(Town::size, directed(Comparator.<Integer>naturalOrder(), down))
                    : order.thenComparing(
                            town -> town.region() == null || town.region().isBlank() ? null : tidy(town.region()),
                            directed(String.CASE_INSENSITIVE_ORDER, down));
        }
        return order;
    }

    private static <V> Comparator<V> directed(Comparator<V> order, boolean down) {
        return Comparator.nullsLast(down ? order.reversed() : order);
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace("é", "e")
                .replace("\u0301", "")
                .replace("ß", "ss")
                .replace("ł", "l");
    }

    private static List<Town> someTowns(Random random, int most) {
        return Stream.generate(() -> someTown(random))
                .limit(random.nextInt(most + 1))
                .toList();
    }

    private static Town someTown(Random random) {
        String region = random.nextInt(4) == 0 ? null : someText(random, 2);
        return new Town(random.nextInt(50), someText(random, 12), region, someSize(random));
    }

    private static Integer someSize(Random random) {
        return random.nextInt(5) == 0 ? null : random.nextInt(8) - 2;
    }

    private static String someText(Random random, int most) {
        return String.join(
                "",
                random.ints(random.nextInt(most + 1), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .toList());
    }

    private static Datum datum(Object value) {
        return value instanceof Integer number
                ? Datum.of(number.doubleValue())
                : value instanceof String text ? Datum.of(text, new PlainLanguage()) : Datum.missing();
    }

    private static final class TownSchema implements Schema<Town> {
        @Override
        public Object keyOf(Town town) {
            return town.id();
        }

        @Override
        public Datum field(Town town, String name) {
            return datum(
                    switch (name) {
                        case "name" -> town.name();
                        case "region" -> town.region();
                        default -> town.size();
                    });
        }

        @Override
        public void refuse(String name, Refusal why) {
            throw new IllegalArgumentException(name);
        }

        @Override
        public void listTexts(Town town, Sequence<String> texts) {
            texts.add(town.name());
            if (town.region() != null) {
                texts.add(town.region());
            }
        }
    }
}
