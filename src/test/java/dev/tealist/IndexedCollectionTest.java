package dev.tealist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tealist.types.Sort;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The collection as an application's unit test uses it, on a JVM with no browser. */
class IndexedCollectionTest {
    private record City(long id, String name, String price, LocalDate founded) {}

    private static final List<City> CITIES = List.of(
            new City(1, "São Paulo", "1.234,5", LocalDate.of(1554, 1, 25)),
            new City(2, "Zone 10", "N/A", LocalDate.of(2001, 1, 1)),
            new City(3, "zone 9", "0,125", LocalDate.of(2000, 6, 1)),
            new City(4, "Åre", "9", LocalDate.of(1900, 1, 1)),
            new City(5, "Saocity", "", LocalDate.of(1990, 1, 1)));

    private static IndexedCollection<City> collection(String locale) {
        return new IndexedCollection<>(
                new LinkedHashSet<>(CITIES),
                new CollectionOptions<City>()
                        .key(City::id)
                        .searchIn(City::name)
                        .locale(locale)
                        .field("name", City::name)
                        .field("price", City::price)
                        .field("founded", City::founded)
                        .field("broken", city -> 1 / (int) (city.id() - 1)));
    }

    private static List<Long> ids(IndexedCollection<City> cities, Query query) {
        return cities.query(query).stream().map(City::id).toList();
    }

    @Test
    void itSearchesFiltersAndSorts() {
        var cities = collection("en");
        assertEquals(List.of(1L), ids(cities, new Query().search("sao PAULO")));
        assertEquals(List.of(4L, 1L, 5L, 3L, 2L), ids(cities, new Query().sortBy(Sort.ascending("name"))));
        assertEquals(List.of(1L, 5L, 3L, 2L, 4L), ids(collection("sv"), new Query().sortBy(Sort.ascending("name"))));
        assertEquals(List.of(3L, 4L), ids(cities, new Query().between("price", 0, 10)));
        assertEquals(List.of(3L, 5L), ids(cities, new Query().betweenTexts("founded", "1990-01-01", "2000-06-01")));
        cities.remove(Set.of(3));
        assertEquals(List.of(2L), ids(cities, new Query().betweenValues("founded", LocalDate.of(2000, 1, 1), null)));
    }

    @Test
    void faultsReachTheCaller() {
        assertThrows(IllegalArgumentException.class, () -> collection("not a tag"));
        assertThrows(ArithmeticException.class, () -> collection("en").query(new Query().where("broken", 1)));
        var refusal = assertThrows(
                IllegalArgumentException.class, () -> collection("en").query(new Query().between("name", 1, 2)));
        assertEquals(
                true,
                refusal.getMessage().contains("\"name\"")
                        && refusal.getMessage().contains("São Paulo"));
    }
}
