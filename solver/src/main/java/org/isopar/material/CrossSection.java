package org.isopar.material;

import org.isopar.problem.InputException;

/**
 * The constants of a member's cross-section, which is symmetric about both of its axes: y along its height and z along
 * its width. It is free to warp.
 *
 * @param torsion Saint-Venant's constant J
 * @param secondMomentZ about z: for bending along the height
 * @param round whether its outline is a circle, and not a box with material at the corners
 * @param shearPerTorque the greatest shear stress that a unit torque causes
 */
public record CrossSection(
        double area,
        double shearAreaY,
        double shearAreaZ,
        double torsion,
        double secondMomentY,
        double secondMomentZ,
        double width,
        double height,
        boolean round,
        double shearPerTorque) {

    /** Carries only an axial force. */
    public static CrossSection bar(double area) {
        return new CrossSection(area, 0, 0, 0, 0, 0, 0, 0, false, 0);
    }

    /** Torsion follows Saint-Venant's series. */
    public static CrossSection rectangle(double width, double height) {
        double thin = Math.min(width, height);
        double aspect = Math.max(width, height) / thin;
        double stiffness = 1;
        double stress = 1;
        for (int n = 1; n < 200; n += 2) {
            double angle = n * Math.PI * aspect / 2;
            stiffness -= 192 / aspect * Math.tanh(angle) / Math.pow(n * Math.PI, 5);
            stress -= 8 / Math.pow(n * Math.PI, 2) / Math.cosh(angle);
        }
        double area = width * height;
        double torsion = stiffness * area * thin * thin / 3;
        return new CrossSection(
                area,
                5 * area / 6,
                5 * area / 6,
                torsion,
                solid(height, width),
                solid(width, height),
                width,
                height,
                false,
                stress * thin / torsion);
    }

    /** Solid if the wall is half the diameter. The shear factor is Cowper's (1966) at a Poisson's ratio of zero. */
    public static CrossSection tube(double diameter, double wall) {
        require(2 * wall <= diameter, "the wall is thicker than half the diameter.");
        double bore = Math.pow(1 - 2 * wall / diameter, 2);
        double area = Math.PI * wall * (diameter - wall);
        double second = area * diameter * diameter * (1 + bore) / 16;
        double shearArea = area * 6 / (7 + 20 * bore / Math.pow(1 + bore, 2));
        return new CrossSection(
                area,
                shearArea,
                shearArea,
                2 * second,
                second,
                second,
                diameter,
                diameter,
                true,
                diameter / (4 * second));
    }

    /** Torsion follows Bredt's formulas for a thin wall, and the two walls along a shear force carry it. */
    public static CrossSection box(double width, double height, double wall) {
        require(2 * wall < Math.min(width, height), "the walls meet. Make them thinner, or use a rectangle.");
        double enclosed = (width - wall) * (height - wall);
        double perimeter = 2 * (width + height - 2 * wall);
        return new CrossSection(
                perimeter * wall,
                2 * (height - wall) * wall,
                2 * (width - wall) * wall,
                4 * enclosed * enclosed * wall / perimeter,
                solid(height, width) - solid(height - 2 * wall, width - 2 * wall),
                solid(width, height) - solid(width - 2 * wall, height - 2 * wall),
                width,
                height,
                false,
                1 / (2 * enclosed * wall));
    }

    /** Three thin plates without fillets. The web carries the shear along it, and the flanges that across it. */
    public static CrossSection iShape(double width, double height, double web, double flange) {
        require(2 * flange < height, "the flanges meet. Make them thinner.");
        require(web <= width, "the web is thicker than the flanges are wide.");
        double clear = height - 2 * flange;
        double torsion = 4 * (2 * solid(width, flange) + solid(clear, web));
        return new CrossSection(
                2 * width * flange + clear * web,
                height * web,
                5 * 2 * width * flange / 6,
                torsion,
                2 * solid(flange, width) + solid(clear, web),
                solid(width, height) - solid(width - web, clear),
                width,
                height,
                false,
                Math.max(web, flange) / torsion);
    }

    /** The greatest normal stress that two moments cause. */
    public double bendingStress(double momentY, double momentZ) {
        double acrossWidth = width == 0 ? 0 : Math.abs(momentY) * width / (2 * secondMomentY);
        double acrossHeight = height == 0 ? 0 : Math.abs(momentZ) * height / (2 * secondMomentZ);
        return round ? Math.hypot(acrossWidth, acrossHeight) : acrossWidth + acrossHeight;
    }

    /** The second moment of a rectangle, for bending along its depth. */
    private static double solid(double breadth, double depth) {
        return breadth * depth * depth * depth / 12;
    }

    private static void require(boolean possible, String otherwise) {
        if (!possible) {
            throw new InputException(otherwise);
        }
    }
}
