package example;

import dev.tealist.Column;
import dev.tealist.TableOptions;
import dev.tealist.VirtualTable;
import dev.tealist.types.Align;
import dev.tealist.types.LoadTarget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.html.HTMLElement;

/** The cities of the world, sorted by a click on a column's title. */
final class CityTable {
    /** An enum sorts in the order of its constants. */
    enum Zone {
        TROPICAL,
        TEMPERATE,
        POLAR
    }

    record City(int id, String name, String country, double latitude) {
        Zone zone() {
            double fromEquator = Math.abs(latitude);
            return fromEquator < 23.44 ? Zone.TROPICAL : fromEquator < 66.56 ? Zone.TEMPERATE : Zone.POLAR;
        }
    }

    private CityTable() {}

    static void show(HTMLElement host) {
        String url = host.getAttribute("data-url");
        HTMLElement retry = host.getOwnerDocument().createElement("button");
        retry.setTextContent("The cities could not be loaded. Try again");
        var table = new VirtualTable<>(
                host,
                TableOptions.<City>of(List.of())
                        .label("Cities")
                        .key(City::id)
                        .error(retry)
                        .loadAfterBlocking(last -> last == null ? fetch(url) : List.of())
                        .columns(
                                Column.of("name", City::name)
                                        .title("Name")
                                        .minWidth(200)
                                        .sortable(),
                                Column.of("country", City::country)
                                        .title("Country")
                                        .minWidth(170)
                                        .sortable(),
                                Column.of("zone", City::zone)
                                        .title("Zone")
                                        .minWidth(120)
                                        .sortable(),
                                Column.of("latitude", City::latitude)
                                        .title("Latitude")
                                        .align(Align.END)
                                        .sortable()));
        retry.onClick(event -> {
            host.focus();
            table.load(LoadTarget.END, () -> {});
        });
    }

    private static List<City> fetch(String url) throws IOException {
        JSArray<Json> all = Http.getArray(url);
        List<City> cities = new ArrayList<>();
        for (int i = 0; i < all.getLength(); i++) {
            Json city = all.get(i);
            cities.add(new City(city.getId(), city.getName(), city.getCountry(), city.getLatitude()));
        }
        return cities;
    }

    private interface Json extends JSObject {
        @JSProperty
        int getId();

        @JSProperty
        String getName();

        @JSProperty
        String getCountry();

        @JSProperty
        double getLatitude();
    }
}
