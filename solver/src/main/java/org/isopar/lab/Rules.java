package org.isopar.lab;

import java.util.Collections;
import java.util.List;
import org.isopar.shape.Figure;
import org.isopar.shape.Quadrature;
import org.isopar.wording.Texts;

/** The rules that can take the place of an element's own, numbered from one by their strength. */
public final class Rules {
    public static final int COUNT = 4;

    private static final List<Integer> SIMPLEX_DEGREES = List.of(1, 2, 4, 6);

    private Rules() {}

    public static Quadrature of(Figure figure, int number) {
        return isProduct(figure)
                ? Quadrature.gauss(figure.dimension(), number)
                : Quadrature.ofDegree(figure, SIMPLEX_DEGREES.get(number - 1));
    }

    public static String name(Figure figure, int number) {
        return isProduct(figure) && figure != Figure.LINE && number > 1
                ? String.join(" x ", Collections.nCopies(figure.dimension(), String.valueOf(number)))
                : Texts.count(of(figure, number).size(), "point");
    }

    private static boolean isProduct(Figure figure) {
        return figure == Figure.LINE || figure == Figure.QUADRILATERAL || figure == Figure.BRICK;
    }
}
