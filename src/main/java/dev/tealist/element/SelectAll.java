package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.SearchParams;
import dev.tealist.data.Sequence;
import dev.tealist.page.Cleanup;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The checkbox with {@code data-select-all}. It stands for all the rows that the filters find, but those that the user unticks. */
final class SelectAll {
    private final HTMLElement host;
    private final Consumer<Elements.Action> forEachRow;

    /** The values of the boxes that have been unticked. Null unless it stands for all. */
    private @Nullable NativeArray except;

    SelectAll(HTMLElement host, Consumer<Elements.Action> forEachRow) {
        this.host = host;
        this.forEachRow = forEachRow;
    }

    /** {@code filters} gives those that the rows were loaded with. */
    void listen(Cleanup cleanup, FilterForm form, Supplier<String> filters, Runnable onChange) {
        cleanup.listen(host, "change", event -> {
            if (Events.target(event) == box()) {
                // From the mixed state it goes to all.
                set(except != null && except.getLength() == 0 ? null : NativeArray.create());
                onChange.run();
            }
        });
        cleanup.listen(Dom.rootOf(host), "formdata", event -> {
            NativeArray unticked = except;
            if (unticked != null && isOf(Events.target(event)) && !form.isBeingRead()) {
                SearchParams sent = (SearchParams) Js.get(event, "formData");
                sent.delete(name());
                unticked.forEach(value -> sent.append("except", Js.toText(value)));
                form.namesIn(Events.target(event)).forEach(name -> sent.delete(Js.toText(name)));
                sent.appendAll(SearchParams.parse(filters.get()));
            }
        });
    }

    @Nullable
    NativeArray exceptions() {
        return except;
    }

    /** Null unticks every row. */
    void set(@Nullable NativeArray unticked) {
        except = box() == null ? null : unticked;
        forEachRow.accept(this::tick);
        show(false);
    }

    void clearIfOf(@Nullable HTMLElement form) {
        if (except != null && (form == null || isOf(form))) {
            set(null);
        }
    }

    /** Whether this stands for the field now, so that the field's own state need not be kept. */
    boolean covers(HTMLElement field) {
        return except != null && isRowsBox(field);
    }

    void applyTo(HTMLElement row) {
        if (except != null) {
            tick(row);
        }
    }

    void takeTick(HTMLElement field) {
        NativeArray unticked = except == null ? NativeArray.create() : except;
        int place = unticked.indexOf(Js.get(field, "value"));
        if (place >= 0) {
            unticked.splice(place, 1, NativeArray.create());
        }
        if (!Events.flag(field, "checked")) {
            unticked.push(Js.get(field, "value"));
        }
        Entries.settle(field);
    }

    /** The number of ticked rows, of this many in all, and shows that in the box. */
    int count(Sequence<ServerRow> inPage, int total) {
        int ticked = except != null
                ? total - except.getLength()
                : inPage.filter(row -> Elements.in(row.node, ":checked").any(this::isRowsBox))
                        .size();
        show(except == null ? ticked > 0 : except.getLength() > 0);
        return ticked;
    }

    private void show(boolean isMixed) {
        if (box() != null) {
            Js.set(box(), "checked", Js.of(except != null));
            Js.set(box(), "indeterminate", Js.of(isMixed));
        }
    }

    private void tick(HTMLElement row) {
        Elements.in(row, "[type=checkbox]:enabled")
                .filter(field -> box() != null && isRowsBox(field))
                .forEach(field -> {
                    Js.set(field, "checked", Js.of(except != null && except.indexOf(Js.get(field, "value")) < 0));
                    Entries.settle(field);
                });
    }

    /** With no checkbox for all, any checkbox of a row counts. */
    private boolean isRowsBox(HTMLElement field) {
        return Events.matches(field, "[type=checkbox]")
                && (box() == null || Js.sameText(field.getAttribute("name"), name()));
    }

    private boolean isOf(HTMLElement form) {
        return box() != null && FormFields.formOf(box()) == form;
    }

    private String name() {
        return box().getAttribute("data-select-all");
    }

    private HTMLElement box() {
        return host.querySelector("[data-select-all]");
    }
}
