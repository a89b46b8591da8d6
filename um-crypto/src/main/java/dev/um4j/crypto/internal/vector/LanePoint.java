package dev.um4j.crypto.internal.vector;

import static dev.um4j.crypto.internal.vector.LaneField.LANES;
import static dev.um4j.crypto.internal.vector.LaneField.LIMBS;

import dev.um4j.crypto.internal.curve.Addend;
import dev.um4j.crypto.internal.curve.Curve;
import dev.um4j.crypto.internal.curve.Point;
import java.util.Arrays;

/** A mutable {@link Point} in each lane, at first the identity. No pair of factors here has sizes of more than 3 by 3. */
final class LanePoint {
    /** Doubles that one lane's point takes when it is stored: the limbs of X, Y, Z and T. */
    static final int STORED_LENGTH = 4 * LIMBS;

    private static final double[] TWICE_D = Lanes.limbs(Curve.TWICE_D);

    private final LaneField field;
    private final double[] x = Lanes.zeros();
    private final double[] y = Lanes.zeros();
    private final double[] z = Lanes.zeros();
    private double[] t = Lanes.zeros();
    private double[] spare = Lanes.zeros();
    private final double[] otherSum = Lanes.zeros();
    private final double[] otherDifference = Lanes.zeros();

    LanePoint(LaneField field) {
        this.field = field;
        Arrays.fill(y, 0, LANES, 1);
        Arrays.fill(z, 0, LANES, 1);
    }

    /** Returns storage for this many points, each the identity. */
    static double[] storedIdentities(int count) {
        double[] storage = new double[count * STORED_LENGTH];
        for (int at = 0; at < storage.length; at += STORED_LENGTH) {
            storage[at + LIMBS] = 1;
            storage[at + 2 * LIMBS] = 1;
        }
        return storage;
    }

    /** Sets one lane to a stored point times {@code sign}, which is 1 or -1. */
    void load(int lane, double[] storage, int at, double sign) {
        for (int i = 0; i < LIMBS; i++) {
            x[i * LANES + lane] = storage[at + i] * sign;
            y[i * LANES + lane] = storage[at + LIMBS + i];
            z[i * LANES + lane] = storage[at + 2 * LIMBS + i];
            t[i * LANES + lane] = storage[at + 3 * LIMBS + i] * sign;
        }
    }

    /** Stores one lane's point times {@code sign}. */
    void store(int lane, double[] storage, int at, double sign) {
        for (int i = 0; i < LIMBS; i++) {
            storage[at + i] = x[i * LANES + lane] * sign;
            storage[at + LIMBS + i] = y[i * LANES + lane];
            storage[at + 2 * LIMBS + i] = z[i * LANES + lane];
            storage[at + 3 * LIMBS + i] = t[i * LANES + lane] * sign;
        }
    }

    Point get(int lane) {
        return new Point(Lanes.get(x, lane), Lanes.get(y, lane), Lanes.get(z, lane), Lanes.get(t, lane));
    }

    /** Adds the same point, which has Z = 1, to every lane. */
    void add(Addend other) {
        field.broadcast(otherSum, Lanes.limbs(other.sum()));
        field.broadcast(otherDifference, Lanes.limbs(other.difference()));
        field.broadcast(spare, Lanes.limbs(other.product()));
        finishAdding();
    }

    /** Adds lane to lane. */
    void add(LanePoint other) {
        System.arraycopy(other.x, 0, otherDifference, 0, x.length);
        System.arraycopy(other.y, 0, otherSum, 0, y.length);
        field.butterfly(otherDifference, otherSum, 1);
        field.broadcast(spare, TWICE_D);
        field.multiply(spare, spare, other.t);
        field.multiply(z, z, other.z);
        finishAdding();
    }

    /** Expects the other point's 2dT in {@code spare}, and its Z to be multiplied in already. */
    private void finishAdding() {
        field.butterfly(x, y, 1);
        field.multiply(t, t, spare);
        field.multiply(x, x, otherDifference);
        field.multiply(y, y, otherSum);
        field.butterfly(t, z, 2);
        field.butterfly(x, y, 1);

        double[] product = spare;
        field.multiply(product, x, y);
        field.multiply(x, x, t);
        field.multiply(y, y, z);
        field.multiply(z, z, t);
        spare = t;
        t = product;
    }
}
