package org.isopar.material;

/** What an element and a material law exchange at one point. One object is refreshed for point after point. */
public final class MaterialPoint {
    public static final int XX = 0;
    public static final int YY = 1;
    public static final int ZZ = 2;
    public static final int XY = 3;
    public static final int YZ = 4;
    public static final int ZX = 5;

    /** Set by the element. */
    public final double[] strain = new double[6];

    /** Set by the element: the change of temperature. */
    public double temperature;

    /** Set by the element: the stress that there is without strain. */
    public final double[] initialStress = new double[6];

    /** Set by the law. */
    public final double[] stress = new double[6];

    /** Set by the law: the derivative of stress i by strain j, at {@code 6 * i + j}. */
    public final double[] tangent = new double[36];
}
