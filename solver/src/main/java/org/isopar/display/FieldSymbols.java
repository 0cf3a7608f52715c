package org.isopar.display;

import java.util.ArrayList;
import java.util.List;
import org.isopar.linalg.Vec3;
import org.isopar.model.FieldLoad;
import org.isopar.model.Load;
import org.isopar.model.Physics;
import org.isopar.model.Records;
import org.isopar.units.Formula;
import org.isopar.units.Measures;
import org.isopar.units.Numbers;
import org.isopar.units.Scope;

/** Lays out the symbols of the conditions on a scalar field. */
final class FieldSymbols {
    private FieldSymbols() {}

    static Symbol.Row of(Load load, List<Station> stations, Scope scope) {
        List<String> sizes = new ArrayList<>();
        List<Formula> formulas = new ArrayList<>();
        Records.visit(load, (expression, component) -> {
            Measures measures = component.measures();
            if (measures != null && !component.name().equals("perimeter")) {
                Formula formula = scope.formula(expression, measures.value(), measures.of());
                double[] values = stations.stream()
                        .mapToDouble(station -> at(formula, station))
                        .distinct()
                        .sorted()
                        .toArray();
                formulas.add(formula);
                if (values.length > 0) {
                    sizes.add(((values.length > 1 ? Numbers.brief(values[0]) + " to " : "")
                                    + Numbers.brief(values[values.length - 1]) + " "
                                    + measures.value().symbol(scope.units()))
                            .strip());
                }
            }
        });
        String prefix =
                load instanceof FieldLoad.Radiation ? "ε = " : load instanceof FieldLoad.Convection ? "h = " : "";
        return new Symbol.Row(
                load,
                stations.stream()
                        .map(station -> symbol(load, station, at(formulas.get(0), station)))
                        .toList(),
                prefix + String.join(", ", sizes));
    }

    private static Symbol symbol(Load load, Station station, double value) {
        if (load instanceof FieldLoad.Fixing) {
            return new Symbol(Symbol.Kind.LEVEL, station, Vec3.ZERO);
        }
        if (Physics.setsLevel(load)) {
            return new Symbol(Symbol.Kind.WAVE, station, station.normal());
        }
        boolean crosses = load instanceof FieldLoad.HeatFlux || load instanceof FieldLoad.Inflow;
        return crosses && value != 0 && station.normal().length() > 0
                ? new Symbol(Symbol.Kind.SPREAD, station, station.normal().times(-0.7 * Math.signum(value)))
                : new Symbol(Symbol.Kind.SOURCE, station, Vec3.ZERO);
    }

    private static double at(Formula formula, Station station) {
        return formula.at(
                station.position().x(),
                station.position().y(),
                station.position().z());
    }
}
