package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The form that the attribute {@code filters} names. It is looked up at each use, as it may come later or be swapped. */
final class FilterForm {
    private static final double PAUSE_MS = 200;

    /** A password has no place in an address. */
    private static final String FIELD =
            ":is(input,select,textarea)[name]:not(:disabled,[type=password],[type=file],[type=submit],[type=reset],[type=button],[type=image])";

    private static final String TICKED = "[type=checkbox],[type=radio]";

    private final HTMLElement host;
    private final Cleanup pause = new Cleanup();

    FilterForm(HTMLElement host) {
        this.host = host;
    }

    /** Calls {@code onChange} when the user pauses after a change. */
    void listen(Cleanup undo, Runnable onChange) {
        JSObject root = Dom.rootOf(host);

        Js.Handler wait = event -> {
            HTMLElement target = Events.target(event);
            HTMLElement form = form();
            if (form != null && (target == form || (Js.get(target, "form") == form && !Dom.contains(host, target)))) {
                pause.run();
                pause.startTimer(onChange, PAUSE_MS);
            }
        };
        undo.listen(root, "input", wait);
        undo.listen(root, "change", wait);
        undo.listen(root, "reset", wait);
        undo.handle(root, "submit", event -> {
            // A form with nowhere to go would only load the page again.
            HTMLElement form = form();
            if (form != null
                    && Events.target(event) == form
                    && !Events.matches(form, "[action],[method=post i]")
                    && !Dom.contains(form, host)) {
                Events.cancel(event);
                onChange.run();
            }
        });
        undo.add(pause::run);
    }

    /** Its fields as a query, in which each starts with an ampersand. */
    String read() {
        String query = "";
        Sequence<Value> choices = choices();
        for (int i = 0; i < choices.size(); i++) {
            HTMLElement choice = Dom.asElement(choices.get(i).value);
            if (!Events.matches(choice, TICKED + ",option") || Events.matches(choice, ":checked")) {
                query = Text.join(query, Endpoint.parameter(nameOf(choice), Js.toText(Js.get(choice, "value"))));
            }
        }
        return query;
    }

    /** Sets its fields to what {@link #read} gave. Hidden ones are the server's, and stay. */
    void write(String query) {
        JSObject saved = parse(query);
        Sequence<Value> choices = choices();
        JSObject used = Js.object();
        for (int i = 0; i < choices.size(); i++) {
            HTMLElement choice = Dom.asElement(choices.get(i).value);
            NativeArray values = valuesOf(saved, nameOf(choice));
            if (Events.matches(choice, TICKED + ",option")) {
                Js.set(
                        choice,
                        Events.matches(choice, "option") ? "selected" : "checked",
                        Js.of(values.indexOf(Js.get(choice, "value")) >= 0));
            } else {
                // Fields may share a name.
                String counter = Text.join("#", nameOf(choice));
                int place = Js.isNil(Js.get(used, counter)) ? 0 : (int) Js.number(used, counter);
                Js.set(used, counter, place + 1);
                if (place < values.getLength() && !Events.matches(choice, "[type=hidden]")) {
                    Js.set(choice, "value", values.get(place));
                }
            }
        }
    }

    /** The fields, with each select's options in its place. The element's own rows may be in the same form, and do not count. */
    private Sequence<Value> choices() {
        Sequence<Value> choices = new Sequence<>();
        HTMLElement form = form();
        NativeArray fields = form == null ? NativeArray.create() : fieldsOf(form);
        for (int i = 0; i < fields.getLength(); i++) {
            HTMLElement field = Dom.asElement(fields.get(i));
            NativeArray parts = Events.matches(field, "select") ? Dom.all(field, "option") : NativeArray.of(field);
            for (int part = 0;
                    part < parts.getLength() && Events.matches(field, FIELD) && !Dom.contains(host, field);
                    part++) {
                choices.add(new Value(parts.get(part)));
            }
        }
        return choices;
    }

    private @Nullable HTMLElement form() {
        return host.hasAttribute("filters") ? findForm(host, host.getAttribute("filters")) : null;
    }

    @JSBody(
            params = {"host", "id"},
            script =
                    "var root = host.getRootNode(), form = root.getElementById && root.getElementById(id); return form instanceof HTMLFormElement ? form : null;")
    private static native @Nullable HTMLElement findForm(HTMLElement host, String id);

    /** A field named "elements" would hide the form's own property. */
    @JSBody(params = "form", script = "return Array.from(Reflect.get(HTMLFormElement.prototype, 'elements', form));")
    private static native NativeArray fieldsOf(HTMLElement form);

    @JSBody(params = "choice", script = "return (choice.closest('select') || choice).name;")
    private static native String nameOf(HTMLElement choice);

    @JSBody(params = "query", script = "return new URLSearchParams(query);")
    private static native JSObject parse(String query);

    @JSBody(
            params = {"query", "name"},
            script = "return query.getAll(name);")
    private static native NativeArray valuesOf(JSObject query, String name);
}
