package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Reads and writes a field of any kind: by the values that it submits, or by all that is in it. */
public final class FormFields {
    private FormFields() {}

    /** A checkbox, a radio button, or a custom element like one. */
    @JSBody(
            params = "e",
            script =
                    "return e.localName === 'input' ? e.type === 'checkbox' || e.type === 'radio' : typeof e.checked === 'boolean';")
    public static native boolean isBox(HTMLElement e);

    public static void setBox(HTMLElement box, boolean checked, boolean mixed, boolean disabled) {
        Js.set(box, "checked", Js.of(checked));
        Js.set(box, "indeterminate", Js.of(mixed));
        Dom.updateFlag(box, "disabled", disabled);
    }

    /** A custom element need not tell its form. */
    @JSBody(params = "e", script = "return e.form || e.closest('form');")
    public static native @Nullable HTMLElement formOf(HTMLElement e);

    public static NativeArray valuesOf(HTMLElement field) {
        if (Events.matches(field, "select")) {
            return selectedValues(field);
        }
        return isBox(field) && !Events.flag(field, "checked")
                ? NativeArray.create()
                : NativeArray.of(Js.get(field, "value"));
    }

    /** Text that differs whenever what is in the field does. */
    public static JSObject textOf(HTMLElement field) {
        return Js.get(contentOf(field), "text");
    }

    /** Text that differs whenever its values do. */
    public static JSObject valuesAsText(HTMLElement field) {
        return Js.toJson(valuesOf(field));
    }

    /** True if that has changed it. */
    public static boolean write(HTMLElement field, NativeArray values) {
        JSObject before = valuesAsText(field);
        if (isBox(field)) {
            Js.set(field, "checked", Js.of(values.indexOf(Js.get(field, "value")) >= 0));
        } else if (Events.matches(field, "select")) {
            Elements.in(field, "option")
                    .forEach(option -> Js.set(option, "selected", Js.of(values.indexOf(Js.get(option, "value")) >= 0)));
        } else if (!Js.same(before, Js.toJson(values))) {
            Js.set(field, "value", values.getLength() == 0 ? Js.of("") : values.get(0));
        }
        return !Js.same(before, valuesAsText(field));
    }

    /** If it changes the field, scripts hear of that. */
    public static void writeAsUser(HTMLElement field, NativeArray values) {
        if (write(field, values)) {
            Events.fire(field, "input", Js.undefined());
            Events.fire(field, "change", Js.undefined());
        }
    }

    /** With no default, a select shows its first option, and a slider or a colour has a value all the same. */
    @JSBody(
            params = "e",
            script =
                    "return e.options ? Array.from(e.options).some(function (o) { return o.selected !== o.defaultSelected && (o.index > 0 || o.defaultSelected || e.multiple); })"
                            + " : e.type === 'checkbox' || e.type === 'radio' ? e.checked !== e.defaultChecked : 'defaultValue' in e && e.value !== e.defaultValue && !e.matches(':is([type=range],[type=color]):not([value])');")
    public static native boolean differsFromDefault(HTMLElement e);

    @JSBody(params = "e", script = "return Array.from(e.selectedOptions, function (option) { return option.value; });")
    private static native NativeArray selectedValues(HTMLElement e);

    /** The property that holds what the user has entered, its content, and that as text. */
    @JSBody(
            params = "e",
            script =
                    "var name = e.matches('[type=checkbox],[type=radio]') ? 'checked' : e.files ? 'files' : e.selectedOptions ? 'selectedOptions' : e.isContentEditable ? 'childNodes' : 'value';"
                            + "var content = name === 'selectedOptions' ? Array.from(e[name], function (option) { return option.value; }) : name === 'childNodes' ? Array.from(e[name]) : e[name];"
                            + "return { name: name, content: content, text: name === 'childNodes' ? e.innerHTML : name === 'files' ? e.value : String(content) };")
    public static native JSObject contentOf(HTMLElement e);

    @JSBody(
            params = {"e", "from"},
            script = "if (from.name === 'childNodes') e.replaceChildren.apply(e, from.content);"
                    + "else if (from.name === 'selectedOptions') Array.from(e.options, function (option) { option.selected = from.content.includes(option.value); });"
                    + "else e[from.name] = from.content;")
    public static native void fill(HTMLElement e, JSObject from);
}
