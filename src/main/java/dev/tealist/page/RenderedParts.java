package dev.tealist.page;

import org.teavm.jso.dom.html.HTMLElement;

/** The elements around the rows, where a framework renders them. */
@FunctionalInterface
public interface RenderedParts {
    HTMLElement find(String name);
}
