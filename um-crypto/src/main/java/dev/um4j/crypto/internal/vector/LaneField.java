package dev.um4j.crypto.internal.vector;

/**
 * Arithmetic on {@value #LANES} independent field elements at once, laid out as {@link Lanes} describes. A result may be
 * stored over an operand.
 *
 * <p>Its one implementation is the only class that names the incubator module. That class is compiled apart and loaded
 * by name, so that nothing else depends on the module.
 */
interface LaneField {
    /** Elements in a group, whatever the hardware's width: a kernel makes as many passes as that takes. */
    int LANES = 16;

    int LIMBS = 6;

    /** Returns how many lanes the hardware works on at once. */
    int hardwareLanes();

    void multiply(double[] out, double[] a, double[] b);

    void square(double[] out, double[] a);

    /** Replaces {@code (a, b)} with {@code (scale * b - a, scale * b + a)}. */
    void butterfly(double[] a, double[] b, double scale);

    /** Sets every lane to the element with these limbs. */
    void broadcast(double[] out, double[] limbs);
}
