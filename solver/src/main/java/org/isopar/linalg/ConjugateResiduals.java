package org.isopar.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Solves A x = b for an unsymmetric A near the identity, by keeping the residual least over all directions so far. */
public final class ConjugateResiduals {
    private ConjugateResiduals() {}

    /** Stops at a residual of a share of b, or after so many products. */
    public static double[] solve(UnaryOperator<double[]> matrix, double[] b, double share, int most) {
        double[] x = new double[b.length];
        double[] residual = b.clone();
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        while (images.size() < most && Vectors.norm(residual) > share * Vectors.norm(b)) {
            double[] direction = residual.clone();
            double[] image = matrix.apply(direction);
            for (int i = 0; i < images.size(); i++) {
                double overlap = Vectors.dot(image, images.get(i));
                Vectors.add(image, -overlap, images.get(i));
                Vectors.add(direction, -overlap, directions.get(i));
            }
            double length = Vectors.norm(image);
            if (!(length > 0)) {
                break;
            }
            images.add(Vectors.scaled(1 / length, image));
            directions.add(Vectors.scaled(1 / length, direction));
            double step = Vectors.dot(residual, image) / (length * length);
            Vectors.add(x, step, direction);
            Vectors.add(residual, -step, image);
        }
        return x;
    }
}
