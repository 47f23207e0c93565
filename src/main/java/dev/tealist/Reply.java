package dev.tealist;

import dev.tealist.adapter.Blocking;
import dev.tealist.adapter.Guard;
import dev.tealist.data.JavaItems;
import dev.tealist.data.Request;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.teavm.jso.core.JSPromise;

/** Where a loader sends its answer, at once or later. Only the first answer counts, and none after an abort. */
public final class Reply<T> {
    private final Request<T> request;
    private boolean aborted;
    private Runnable onAbort = () -> {};

    private Reply(Request<T> request) {
        this.request = request;
        request.setOnAbort(() -> {
            aborted = true;
            Guard.run(onAbort);
        });
    }

    /** An exception in the loader fails the load. */
    static <T> Request.Loader<T> adapt(BiConsumer<Request<T>, Reply<T>> loader) {
        return request -> {
            try {
                loader.accept(request, new Reply<>(request));
            } catch (RuntimeException e) {
                request.reject(e);
            }
        };
    }

    /** Answers from a thread of its own, which is interrupted when the answer is no longer wanted. */
    <V> void answerInThread(Callable<V> work, Consumer<V> answer) {
        onAbort(Blocking.start(
                work,
                result -> {
                    if (result == null) {
                        reject(new IllegalArgumentException("tealist: a loader must not return null"));
                    } else {
                        answer.accept(result);
                    }
                },
                this::reject));
    }

    /** Answers for an edge. An empty list ends it. */
    public void resolve(Collection<? extends T> items) {
        if (request.count() > 0) {
            reject(new IllegalArgumentException("tealist: the answer for a page must have a total"));
        } else {
            resolve(items, 0);
        }
    }

    /** Answers for a page, with the number of items that the source has in all. */
    public void resolve(Collection<? extends T> items, int total) {
        if (items == null) {
            reject(new IllegalArgumentException("tealist: a loader's items must not be null"));
            return;
        }
        JavaItems<T> copy;
        try {
            copy = new JavaItems<>(items);
        } catch (IllegalArgumentException e) {
            reject(e);
            return;
        }
        if (total < 0) {
            reject(new IllegalArgumentException("tealist: total must be 0 or more, not " + total));
        } else {
            request.resolve(copy, total);
        }
    }

    /** Like {@link #resolve(Collection, int)}, with the index at which the server says they start. Any but the one asked for fails the load. */
    public void resolve(Collection<? extends T> items, int total, int start) {
        if (start == request.start()) {
            resolve(items, total);
        } else {
            reject(new IllegalArgumentException(
                    "tealist: the answer's start must be " + request.start() + ", as was asked for, not " + start));
        }
    }

    /** Fails the load. The view keeps its rows, and tells its listeners. */
    public void reject(Throwable error) {
        request.reject(error);
    }

    /** Whether the answer is no longer wanted. */
    public boolean isAborted() {
        return aborted;
    }

    /** Sets what to do then, such as cancelling a fetch. */
    public void onAbort(Runnable action) {
        onAbort = action;
        if (aborted) {
            Guard.run(action);
        }
    }

    /** Answers as the promise settles. TeaVM's class library has no futures, and its promises stand in for them. */
    public void resolveWith(JSPromise<? extends List<? extends T>> items) {
        items.then(
                answer -> {
                    resolve(answer);
                    return true;
                },
                reason -> {
                    reject(
                            reason instanceof Throwable error
                                    ? error
                                    : new IllegalStateException(String.valueOf(reason)));
                    return false;
                });
    }
}
