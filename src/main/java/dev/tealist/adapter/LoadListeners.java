package dev.tealist.adapter;

import dev.tealist.browser.Js;
import dev.tealist.browser.RaisedError;
import dev.tealist.types.Callbacks.LoadListener;
import dev.tealist.types.Callbacks.NodeLoadListener;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A Java application's listeners for loading, as the one listener that a view or a tree has. */
public record LoadListeners(NodeLoadListener onStatus, BiConsumer<Object, Throwable> onError)
        implements LoadListener, NodeLoadListener {
    private static final LoadListeners NONE = new LoadListeners((subject, status, error) -> {}, (subject, error) -> {});

    /** {@code current} is the listener that the options have so far. */
    public static LoadListeners of(@Nullable Object current) {
        return current instanceof LoadListeners listeners ? listeners : NONE;
    }

    public LoadListeners withStatus(NodeLoadListener listener) {
        return new LoadListeners(listener, onError);
    }

    public LoadListeners withError(BiConsumer<Object, Throwable> listener) {
        return new LoadListeners(onStatus, listener);
    }

    @Override
    public void onLoadStatus(LoadTarget target, LoadStatus status, @Nullable Object error) {
        onLoadStatus((Object) target, status, error);
    }

    @Override
    public void onLoadStatus(Object subject, LoadStatus status, @Nullable Object error) {
        Throwable thrown = error == null ? null : toThrowable(error);
        Guard.run(() -> onStatus.onLoadStatus(subject, status, thrown));
        if (thrown != null) {
            Guard.run(() -> onError.accept(subject, thrown));
        }
    }

    /** An error that the view itself raised, such as for a repeated key, is a JavaScript error. */
    private static Throwable toThrowable(Object error) {
        return error instanceof Throwable thrown
                ? thrown
                : new IllegalArgumentException(Js.toText(Js.get(((RaisedError) error).error(), "message")));
    }
}
