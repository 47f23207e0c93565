package dev.tealist.dom;

/** A list: rows one after another, which may follow their end and animate. */
public final class ListLayout<T> extends Layout<T> {
    public ListLayout(View<T> view) {
        super(view);
    }

    @Override
    public Features<T> features() {
        return super.features().and(new Following<>(view)).and(new Animating<>(view));
    }

    @Override
    void build() {
        view.skeleton.window.setAttribute("data-tealist", "list");
    }
}
