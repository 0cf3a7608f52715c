package org.isopar.shape;

import java.util.Arrays;

/**
 * Points and weights that integrate over a reference cell.
 *
 * @param points three parent coordinates each
 */
public record Quadrature(double[][] points, double[] weights) {
    public int size() {
        return weights.length;
    }

    /** A shape's functions at each point. */
    public ShapeValues[] tabulate(Shape shape) {
        return Arrays.stream(points).map(shape::at).toArray(ShapeValues[]::new);
    }

    /** Gauss-Legendre with n points along each axis of a line, quadrilateral or brick; the first axis runs fastest. */
    public static Quadrature gauss(int dimension, int n) {
        Quadrature line = legendre(n);
        Quadrature rule = line;
        for (int axis = 1; axis < dimension; axis++) {
            rule = rule.times(line, axis);
        }
        return rule;
    }

    /** A rule that is exact for polynomials up to a degree (along each axis, on quadrilaterals and bricks). */
    public static Quadrature ofDegree(Figure figure, int degree) {
        return switch (figure) {
            case LINE, QUADRILATERAL, BRICK -> gauss(figure.dimension(), degree / 2 + 1);
            case TRIANGLE -> triangle(degree);
            case WEDGE -> triangle(degree).times(legendre(degree / 2 + 1), 2);
            case TETRAHEDRON -> tetrahedron(degree);
        };
    }

    /** This rule repeated at each point of a line rule along a further axis. */
    public Quadrature times(Quadrature line, int axis) {
        Quadrature product = new Quadrature(new double[size() * line.size()][], new double[size() * line.size()]);
        for (int i = 0; i < product.size(); i++) {
            product.points[i] = points[i % size()].clone();
            product.points[i][axis] = line.points[i / size()][0];
            product.weights[i] = weights[i % size()] * line.weights[i / size()];
        }
        return product;
    }

    /** The points are the roots of the Legendre polynomial, found by Newton's method. */
    private static Quadrature legendre(int n) {
        Quadrature rule = new Quadrature(new double[n][3], new double[n]);
        for (int i = 0; i < n; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 1;
            for (int iteration = 0; iteration < 8; iteration++) {
                double value = 1;
                double lower = 0;
                for (int k = 1; k <= n; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * lower) / k;
                    lower = value;
                    value = next;
                }
                slope = n * (x * value - lower) / (x * x - 1);
                x -= value / slope;
            }
            rule.points[i][0] = 2 * i + 1 == n ? 0 : x;
            rule.weights[i] = 2 / ((1 - x * x) * slope * slope);
        }
        return rule;
    }

    /** The symmetric rules of Cowper (1973) up to degree 6. */
    private static Quadrature triangle(int degree) {
        if (degree <= 1) {
            return new Quadrature(new double[][] {{1.0 / 3, 1.0 / 3, 0}}, new double[] {0.5});
        }
        if (degree == 2) {
            return orbits(1.0 / 6, 1.0 / 6);
        }
        if (degree <= 4) {
            double spread = Math.sqrt(38 - 44 * Math.sqrt(0.4));
            double share = Math.sqrt(213125 - 53320 * Math.sqrt(10));
            return orbits(
                    (8 - Math.sqrt(10) - spread) / 18,
                    (620 - share) / 7440,
                    (8 - Math.sqrt(10) + spread) / 18,
                    (620 + share) / 7440);
        }
        return degree <= 6 ? twelvePoints() : collapsed(2, degree);
    }

    /** Two orbits of three points, and the six orders of one triple of area coordinates. */
    private static Quadrature twelvePoints() {
        Quadrature six = orbits(0.063089014491502, 0.050844906370207 / 2, 0.24928674517091, 0.116786275726379 / 2);
        Quadrature rule = new Quadrature(Arrays.copyOf(six.points, 12), Arrays.copyOf(six.weights, 12));
        double[] triple = {0.053145049844817, 0.310352451033784, 0.636502499121399};
        for (int i = 0; i < 6; i++) {
            rule.points[6 + i] = new double[] {triple[i % 3], triple[(i + 1 + i / 3) % 3], 0};
            rule.weights[6 + i] = 0.082851075618374 / 2;
        }
        return rule;
    }

    /** Three points for each pair given: the repeated area coordinate, then the weight. */
    private static Quadrature orbits(double... pairs) {
        Quadrature rule = new Quadrature(new double[3 * pairs.length / 2][], new double[3 * pairs.length / 2]);
        for (int i = 0; i < rule.size(); i++) {
            double a = pairs[2 * (i / 3)];
            rule.points[i] = new double[] {i % 3 == 1 ? 1 - 2 * a : a, i % 3 == 2 ? 1 - 2 * a : a, 0};
            rule.weights[i] = pairs[2 * (i / 3) + 1];
        }
        return rule;
    }

    private static Quadrature tetrahedron(int degree) {
        if (degree <= 1) {
            return new Quadrature(new double[][] {{0.25, 0.25, 0.25}}, new double[] {1.0 / 6});
        }
        if (degree == 2) {
            double a = (5 - Math.sqrt(5)) / 20;
            double b = 1 - 3 * a;
            double w = 1.0 / 24;
            return new Quadrature(
                    new double[][] {{a, a, a}, {b, a, a}, {a, b, a}, {a, a, b}}, new double[] {w, w, w, w});
        }
        return collapsed(3, degree);
    }

    /** A Gauss rule on the square or cube, collapsed onto the simplex (Duffy 1982). */
    private static Quadrature collapsed(int dimension, int degree) {
        Quadrature rule = gauss(dimension, (degree + dimension + 1) / 2);
        for (int i = 0; i < rule.size(); i++) {
            double left = 1;
            for (int k = 0; k < dimension; k++) {
                rule.weights[i] *= left / 2;
                rule.points[i][k] = left * (1 + rule.points[i][k]) / 2;
                left -= rule.points[i][k];
            }
        }
        return rule;
    }
}
