package org.isopar.app.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.NumberPairs;
import org.isopar.app.form.RecordForm;
import org.isopar.element.ModelKind;
import org.isopar.model.Conduction;
import org.isopar.model.Material;
import org.isopar.model.Medium;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;

/** Shows of a material what the model's steps ask of it. */
final class ConductionForm {
    private ConductionForm() {}

    static void complete(Model model, RecordForm<?> form, Material material) {
        boolean heat = Physics.of(model).equals(Optional.of(Physics.HEAT));
        if (material instanceof Medium.Soil soil && model.kind().isPlanar() && soil.permeability3() == null) {
            form.without("permeability3");
        }
        List<String> components = Records.components(material.getClass()).stream()
                .map(Records.Component::name)
                .toList();
        if (!components.contains("conduction")) {
            return;
        }
        if (!heat && !(material instanceof Medium)) {
            form.without("conduction");
            return;
        }
        if (!Physics.isStructural(model)) {
            components.stream()
                    .filter(name -> !Set.of("name", "density").contains(name))
                    .forEach(form::without);
        }
        Conduction conduction = material.conduction();
        RecordForm<?> inner = form.inner("conduction", conduction);
        if (model.kind().isFrame() && conduction.conductivity2() == null) {
            inner.without("conductivity2");
        }
        if (model.kind() != ModelKind.SOLID && conduction.conductivity3() == null) {
            inner.without("conductivity3");
        }
        inner.with(
                "factors",
                FormRow.Input.of(
                                "Conduction.factors",
                                Quantity.TEMPERATURE_LEVEL.symbol(model.units()),
                                conduction.factors().stream()
                                        .map(row -> row.temperature().text() + " "
                                                + row.factor().text())
                                        .collect(Collectors.joining("; ")),
                                typed -> inner.set(
                                        "factors",
                                        NumberPairs.parse(typed)
                                                .map(rows -> rows.stream()
                                                        .map(row -> new Conduction.Factor(
                                                                Expression.of(row[0]), Expression.of(row[1])))
                                                        .toList())
                                                .orElseGet(() -> expressions(typed))))
                        .asTable());
        form.with("conduction", inner.rows().toArray(FormRow[]::new));
    }

    /** Whether a material lets more through one way than another, so that a section's directions matter. */
    static boolean isDirectional(Material material) {
        return material instanceof Medium.Soil soil
                ? soil.permeability2() != null || soil.permeability3() != null
                : material.conduction().conductivity2() != null
                        || material.conduction().conductivity3() != null;
    }

    /** Rows whose temperatures have units or parameters. */
    private static List<Conduction.Factor> expressions(String typed) {
        return Arrays.stream(typed.split(";", -1))
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .map(row -> {
                    int gap = row.lastIndexOf(' ');
                    if (gap < 0) {
                        throw new InputException(
                                "Each row needs a temperature and a factor, such as 20 °C 1; 800 °C 0.5.");
                    }
                    return new Conduction.Factor(
                            Expression.of(row.substring(0, gap)), Expression.of(row.substring(gap)));
                })
                .toList();
    }
}
