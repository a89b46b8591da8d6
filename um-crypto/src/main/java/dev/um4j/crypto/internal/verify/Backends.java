package dev.um4j.crypto.internal.verify;

import dev.um4j.crypto.internal.curve.Backend;
import dev.um4j.crypto.internal.curve.ScalarBackend;
import dev.um4j.crypto.internal.vector.VectorBackend;
import java.util.concurrent.atomic.AtomicBoolean;

/** Chooses the back end. Batches start on the scalar one, and move over once the vector one has proved faster. */
public final class Backends {
    private static final String PROPERTY = "um.ed25519.backend";
    private static final int MIN_LANES = 4;

    private enum Choice {
        SCALAR,
        VECTOR,
        AUTO
    }

    private static final Choice CHOICE = choose();
    private static final AtomicBoolean warmUpStarted = new AtomicBoolean();
    private static volatile Backend current = CHOICE == Choice.VECTOR ? VectorBackend.load() : ScalarBackend.INSTANCE;
    private static volatile boolean vectorLost;

    private Backends() {}

    /** Returns the back end for the next batch. The first call may start the warm-up, which no caller waits for. */
    static Backend current() {
        startWarmUp();
        return current;
    }

    /** Starts the warm-up, unless there is nothing to warm up or it was started before. */
    public static void startWarmUp() {
        if (CHOICE == Choice.AUTO && !warmUpStarted.get() && !warmUpStarted.getAndSet(true)) {
            Thread thread = new Thread(Backends::warmUp, "um-ed25519-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Names the back end that batches use once any warm-up is over. */
    public static String describe() {
        if (CHOICE == Choice.SCALAR || vectorLost) {
            return "scalar";
        }
        int lanes = VectorBackend.load().hardwareLanes();
        return CHOICE == Choice.VECTOR || lanes >= MIN_LANES ? "vector (" + lanes + " lanes)" : "scalar";
    }

    private static void warmUp() {
        try {
            VectorBackend vector = VectorBackend.load();
            if (vector.hardwareLanes() >= MIN_LANES && vector.warmUp()) {
                current = vector;
                return;
            }
        } catch (InterruptedException | LinkageError e) {
            // Told to stop, or a later JDK has changed the incubating API: scalar code gives the same verdicts.
        }
        vectorLost = true;
    }

    private static Choice choose() {
        String wanted = System.getProperty(PROPERTY, "auto");
        if (wanted.equals("scalar")
                || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Choice.SCALAR;
        }
        if (wanted.equals("vector")) {
            return Choice.VECTOR;
        }
        // This is how HotSpot reports -Xint and -XX:TieredStopAtLevel=1, under which C2 never runs.
        String mode = System.getProperty("java.vm.info", "");
        return mode.contains("interpreted") || mode.contains("emulated-client") ? Choice.SCALAR : Choice.AUTO;
    }
}
