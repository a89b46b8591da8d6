package dev.um4j.net.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The moment by which a whole fetch must be over. */
public final class Deadline {
    private final long start = System.nanoTime();
    private final long millis;

    public Deadline(Duration timeout) {
        millis = TimeUnit.MILLISECONDS.convert(timeout);
    }

    public static Duration positive(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("the timeout must be positive, not " + timeout);
        }
        return timeout;
    }

    /** Never returns zero, which a socket would take to mean for ever. */
    int millisLeft() throws SocketTimeoutException {
        long left = millis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        if (left <= 0) {
            throw missed();
        }
        return (int) Math.min(left, Integer.MAX_VALUE);
    }

    SocketTimeoutException missed() {
        return new SocketTimeoutException("no complete answer within " + millis + " ms");
    }

    /** Waits for work on another thread, and cancels it if time runs out. */
    public <T> T await(Future<T> work) throws IOException {
        try {
            return work.get(millisLeft(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw missed();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for an answer");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } finally {
            work.cancel(true);
        }
    }
}
