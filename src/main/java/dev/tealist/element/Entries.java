package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.page.Cleanup;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * What the user has entered in rows. A field counts as entered from its first event, or once it differs from how it was when its row had
 * come into the page: not every widget fires one. That ends when it is sent or reset.
 */
final class Entries {
    private static final String FIELDS =
            "input,select,textarea,[contenteditable],[name]:not(button,a,form,iframe,slot,details,fieldset,output)";
    static final String SECRETS =
            "[type=password],[type=file],[autocomplete*=password],[autocomplete*=cc-],[autocomplete=one-time-code]";
    private static final String ENTERED = "tealistEntered";
    private static final String INITIAL = "tealistInitial";

    private Entries() {}

    static Elements fieldsIn(HTMLElement row) {
        return Elements.in(row, FIELDS);
    }

    static boolean areIn(HTMLElement row) {
        return fieldsIn(row).any(Entries::isEntered);
    }

    static boolean isEntered(HTMLElement field) {
        JSObject initial = Js.get(field, INITIAL);
        return Events.flag(field, ENTERED) || (!Js.isNil(initial) && !Js.same(initial, FormFields.valuesAsText(field)));
    }

    static void mark(HTMLElement field) {
        Js.set(field, ENTERED, Js.of(true));
    }

    /** What the field has now is not the user's. */
    static void settle(HTMLElement field) {
        Js.set(field, ENTERED, Js.of(false));
        Js.set(field, INITIAL, FormFields.valuesAsText(field));
    }

    /** The row is in the page. Its scripts have started by the next frame, or in a page that is still loading by the end of that. */
    static void noteInitial(HTMLElement row) {
        JSObject note = Js.function(unused ->
                fieldsIn(row).filter(field -> Js.isNil(Js.get(field, ENTERED))).forEach(Entries::settle));
        if (Dom.isPageLoading(row)) {
            Dom.listen(Dom.windowOf(row), "load", note);
        } else {
            Js.requestFrame(note);
        }
    }

    static boolean hasFormIn(HTMLElement field, HTMLElement row) {
        return Dom.contains(row, FormFields.formOf(field));
    }

    /** For a row that is about to go among these. */
    static void prepare(HTMLElement row, HTMLElement rows) {
        // On Back, a loading page restores each field by its position, where there is another row by then.
        // The marks must go again, or Safari would empty those fields in a page that it has kept for Back.
        Cleanup marks = Cleanup.untilLoaded(rows);
        if (marks != null) {
            Elements.in(row, "input,select,textarea")
                    .forEach(field -> marks.setAttribute(field, "autocomplete", "off"));
        }
        // A radio button that the server has checked must not undo the user's choice in another row.
        Elements.in(row, "[type=radio][name]:checked").forEach(radio -> {
            boolean isOutvoted = !hasFormIn(radio, row)
                    && Elements.in(rows, "[type=radio]:checked")
                            .any(other -> isEntered(other)
                                    && !hasFormIn(other, rows)
                                    && Js.sameText(other.getAttribute("name"), radio.getAttribute("name")));
            Js.set(radio, "checked", Js.of(!isOutvoted));
        });
    }

    /** Puts what the user has entered in one element of a row into the fields of the same names in another. */
    static void carry(HTMLElement from, HTMLElement to) {
        fieldsIn(from).filter(Entries::isEntered).forEach(source -> {
            HTMLElement target = counterpart(source, from, to);
            if (Js.isNil(target) || Events.matches(target, "[disabled],[readonly]")) {
                return;
            }
            // What such a field holds cannot be read or written.
            if (!Events.matches(source, "input:not([type=file]),select,textarea")) {
                Dom.insertBefore(target.getParentNode(), source, target);
                Dom.remove(target);
                return;
            }
            NativeArray values = FormFields.valuesOf(source);
            FormFields.write(target, values);
            mark(target);
            // A script that binds the field starts after this, and overwrites it.
            Js.setTimeout(Js.function(unused -> FormFields.writeAsUser(target, values)), 0);
        });
    }

    /** The row's fields as JSON data, but for secrets. A hidden field of the row's own form may be a token. */
    static NativeArray save(HTMLElement row) {
        NativeArray saved = NativeArray.create();
        fieldsIn(row)
                .filter(field -> !Events.matches(field, SECRETS)
                        && !Js.isNil(Js.get(field, "value"))
                        && !(hasFormIn(field, row) && !isEntered(field)))
                .forEach(field -> saved.push(describe(
                        field,
                        FormFields.isBox(field),
                        FormFields.valuesOf(field),
                        isEntered(field),
                        hasFormIn(field, row))));
        return saved;
    }

    /** Gives the row fields that submit what was saved, and that {@link #carry} can read when the real row has come. */
    static void restore(NativeArray saved, HTMLElement row) {
        saved.forEach(one -> {
            HTMLElement field = Dom.asElement(row.appendChild(createField(row, one)));
            Js.set(field, ENTERED, Js.get(one, "entered"));
        });
    }

    static boolean wouldLoseText(HTMLElement from, HTMLElement to) {
        return fieldsIn(from)
                .any(field -> isEntered(field) && !FormFields.isBox(field) && Js.isNil(counterpart(field, from, to)));
    }

    /** Undefined if there is none. */
    private static HTMLElement counterpart(HTMLElement field, HTMLElement from, HTMLElement to) {
        int place = fieldsIn(from).filter(other -> areAlike(other, field)).indexOf(field);
        return fieldsIn(to).filter(other -> areAlike(other, field)).get(place);
    }

    /** A name such as {@code lines[3].amount} has the row's index in it. */
    private static boolean areAlike(HTMLElement a, HTMLElement b) {
        return Js.sameText(plainName(a), plainName(b))
                && FormFields.isBox(a) == FormFields.isBox(b)
                && (!FormFields.isBox(a) || Js.same(Js.get(a, "value"), Js.get(b, "value")));
    }

    @JSBody(
            params = "e",
            script = "return (e.getAttribute('name') || '').replace(new RegExp('\\\\[\\\\d+]|-\\\\d+-'), '');")
    private static native String plainName(HTMLElement e);

    @JSBody(
            params = {"e", "isBox", "values", "entered", "isOfRow"},
            script =
                    "return { name: e.getAttribute('name') || '', box: isBox ? e.type === 'radio' ? 'radio' : 'checkbox' : '', value: isBox ? e.value : '', values: values,"
                            + " entered: entered, disabled: isOfRow || e.matches(':disabled'), form: e.getAttribute('form') };")
    private static native JSObject describe(
            HTMLElement e, boolean isBox, NativeArray values, boolean entered, boolean isOfRow);

    /** A select stands for any field but a box, as it can have any number of values. */
    @JSBody(
            params = {"row", "saved"},
            script =
                    "var e = row.ownerDocument.createElement(saved.box ? 'input' : 'select'); e.name = saved.name; e.disabled = saved.disabled;"
                            + "if (saved.form) e.setAttribute('form', saved.form);"
                            + "if (saved.box) return Object.assign(e, { type: saved.box, value: saved.value, checked: saved.values.length > 0 });"
                            + "e.multiple = true; saved.values.forEach(function (value) { e.add(new Option('', value, false, true)); }); return e;")
    private static native HTMLElement createField(HTMLElement row, JSObject saved);
}
