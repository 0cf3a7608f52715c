package org.isopar.app.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.app.document.Session;
import org.isopar.app.document.Texts;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.model.Model;
import org.isopar.model.Named;
import org.isopar.model.Probe;
import org.isopar.result.Fields;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;

/** Gives a probe its choices of field, case and frame, and shows what it read. */
final class ProbeForm {
    private final Session session;
    private final SolveViewModel solver;

    ProbeForm(Session session, SolveViewModel solver) {
        this.session = session;
        this.solver = solver;
    }

    /** Returns the rows that go before the form's own. */
    List<FormRow> complete(RecordForm<?> form, Probe probe) {
        Model model = session.model();
        Map<String, String> fields = new LinkedHashMap<>();
        Fields.of(model).forEach(field -> fields.put(field.name(), field.label()));
        if (!model.steps().isEmpty()) {
            fields.put(Probe.VALUE, Texts.label("Probe.value"));
        } else if (probe.frame() == null && probe.when() == null && !probe.wholeStep()) {
            form.without("frame", "when", "wholeStep");
        }
        form.withNames("loadCase", model.cases().stream().map(Named::name).toList())
                .withNames("step", model.steps().stream().map(Named::name).toList())
                .with(
                        "field",
                        FormRow.Choice.of(
                                "Probe.field",
                                List.copyOf(fields.keySet()),
                                each -> fields.getOrDefault(each, each),
                                probe.field(),
                                each -> form.set("field", each)));
        return solver.solved().filter(solved -> !solver.isStale()).stream()
                .flatMap(solved -> solved.results().readings().stream())
                .filter(reading -> reading.probe().equals(probe))
                .<FormRow>map(reading -> new FormRow.Fact(
                        "reading",
                        "Reads",
                        (Numbers.rounded(reading.value(), 6) + " " + Quantity.symbol(reading.unit())).strip()))
                .toList();
    }
}
