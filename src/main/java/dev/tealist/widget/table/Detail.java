package dev.tealist.widget.table;

import dev.tealist.types.Callbacks.Renderer;
import java.util.function.Predicate;

/** Which of a table's rows have a panel under their cells, and what fills that. Its callbacks never throw. */
public record Detail<T>(Predicate<T> when, Renderer<T> render, boolean usesIndex) {}
