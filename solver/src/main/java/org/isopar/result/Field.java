package org.isopar.result;

import java.util.Arrays;
import org.isopar.units.Quantity;

/**
 * A number that results have at every point.
 *
 * @param name for probes and for the columns of tables; once released it never changes
 * @param label for people
 * @param ply the one that it describes, counted from 1 at the bottom; otherwise 0
 */
public record Field(String name, String label, Kind kind, Quantity quantity, Reader reader, int ply) {
    public Field(String name, String label, Kind kind, Quantity quantity, Reader reader) {
        this(name, label, kind, quantity, reader, 0);
    }

    /** What a field describes. */
    public enum Kind {
        DISPLACEMENT,
        STRESS,
        STRAIN,
        REACTION,
        /** A force or a stress in the line elements. It is zero elsewhere. */
        MEMBER,
        /** A force, a moment or a stress of a shell or a plate, in its surface directions. It is zero elsewhere. */
        SHELL,
        /** A stress in the axes of a ply, or a failure index. It is zero where there is no such ply. */
        PLY,
        /** A temperature, a head, a potential or a warping. */
        SCALAR,
        /** The vector that goes with one of those. */
        FLUX,
        /** One number for the whole model. */
        CONSTANT
    }

    /** Reads a field at a point. */
    @FunctionalInterface
    public interface Reader {
        double at(Frame frame, int point);
    }

    /** The value at every result point. */
    public double[] values(Frame frame) {
        double[] values = new double[frame.points().count()];
        Arrays.setAll(values, point -> reader.at(frame, point));
        return values;
    }
}
