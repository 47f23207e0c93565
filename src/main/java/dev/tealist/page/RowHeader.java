package dev.tealist.page;

import org.teavm.jso.dom.html.HTMLElement;

/** An element that a plugin has put before a row, such as the header of a group. The plugin makes and removes it. */
public class RowHeader<T> extends RowElement<T> {
    private boolean repeated;
    private double size;

    public RowHeader(HTMLElement node) {
        super(node, false, new Object());
    }

    /** Whether it belongs further back and is here only to stick. Then it is in the flow, but no part of the row's place. */
    public final boolean isRepeated() {
        return repeated;
    }

    public final void setRepeated(boolean repeated) {
        this.repeated = repeated;
    }

    public final double size() {
        return size;
    }

    public final void setSize(double size) {
        this.size = size;
    }

    /** The room that a row's header takes with its gap, if it is {@code repeated} or else if it is not. */
    public static double roomOf(Row<?> row, boolean repeated, double gap) {
        RowHeader<?> header = row.header();
        return header != null && header.repeated == repeated ? header.size + gap : 0;
    }
}
