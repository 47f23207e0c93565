package dev.tealist.types;

/** An item that a virtualizer wants in the page, at {@code start} from the start of the content. */
public record VirtualItem(int index, double start, double size) {
    /** Where the item ends. */
    public double end() {
        return start + size;
    }
}
