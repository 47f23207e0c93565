package dev.tealist.sample;

import dev.tealist.ListOptions;
import dev.tealist.VirtualList;
import org.teavm.jso.dom.html.HTMLDocument;

/** The smallest Java application with a list. Its size has a budget, and it must link no plugin that it does not use. */
public final class PlainList {
    private PlainList() {}

    public static void main(String[] args) {
        new VirtualList<>(HTMLDocument.current().getElementById("host"), ListOptions.ofCount(1000));
    }
}
