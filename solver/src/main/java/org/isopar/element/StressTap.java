package org.isopar.element;

import java.util.Arrays;

/**
 * Listens to the stresses at a cell's points, or adds to them. Adding a stress to a cell changes its tangent by exactly
 * the stress stiffness, so linear buckling needs no second copy of any element.
 */
public final class StressTap {
    private double[] stresses = new double[0];
    private double modulus;
    private boolean adds;

    /** From now on it notes the stresses that pass. */
    public void listen() {
        adds = false;
        stresses = new double[stresses.length];
    }

    /** From now on it adds these to them. */
    public void add(double[] added) {
        adds = true;
        stresses = added;
    }

    public double[] heard() {
        return stresses;
    }

    /** The stress that would go with a strain of one. */
    public double modulus() {
        return modulus;
    }

    /** Takes the stresses of one of a cell's points, or the forces that stand for them. */
    public void pass(int point, double[] stress, double stiffness) {
        int first = point * stress.length;
        if (first + stress.length > stresses.length) {
            stresses = Arrays.copyOf(stresses, first + stress.length);
        }
        for (int i = 0; i < stress.length; i++) {
            if (adds) {
                stress[i] += stresses[first + i];
            } else {
                stresses[first + i] = stress[i];
            }
        }
        modulus = stiffness;
    }
}
