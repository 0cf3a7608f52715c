package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Frequency;
import org.isopar.model.LoadCase;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;

/** Gives a model the supports, loads, cases and steps that its subcases select. */
record Solutions(
        CaseControl control, Map<Integer, Entry> methods, Constraints constraints, LoadSets loads, Notes notes) {
    Model complete(Model body) {
        methods.values().forEach(entry -> entry.skip(1, entry.size()));
        List<LoadCase> cases = new ArrayList<>();
        Map<AnalysisStep, CaseControl.Subcase> steps = new LinkedHashMap<>();
        Set<Integer> held = new HashSet<>();
        if (control.solution() == 0) {
            held.addAll(constraints.numbers());
            loads.numbers().forEach(id -> cases.add(loads.loadCase("Load set " + id, id)));
            if (!held.isEmpty() || !cases.isEmpty() || !methods.isEmpty()) {
                notes.warn(
                        Problem.warning(
                                "The file selects no solution, so the run is static: all its constraints act together, and each set of loads is a case."));
            }
        }
        List<CaseControl.Subcase> statics = new ArrayList<>();
        for (CaseControl.Subcase subcase :
                control.solution() == 0 ? List.<CaseControl.Subcase>of() : control.subcases()) {
            held.add(subcase.set("SPC", constraints.numbers()));
            if (held.size() > 1) {
                throw subcase.line()
                        .error(
                                "this subcase has another SPC than the first, which load cases cannot. Give it a file of its own.");
            }
            // In SOL 105 a METHOD above all subcases does not make the first one buckle.
            boolean modal = control.solution() == CaseControl.MODES
                    || (control.solution() == CaseControl.BUCKLING
                            && subcase.choices().containsKey("METHOD")
                            && !statics.isEmpty());
            if (modal) {
                steps.put(modal(subcase, statics), subcase);
            } else {
                statics.add(subcase);
                cases.add(loads.loadCase(subcase.name(), subcase.set("LOAD", loads.numbers())));
            }
        }
        if (control.solution() == CaseControl.BUCKLING && steps.isEmpty()) {
            throw control.subcases()
                    .get(0)
                    .line()
                    .error("SOL 105 needs a subcase with LOAD, and after it one with METHOD. Add what is missing.");
        }
        boolean whole = steps.isEmpty()
                && cases.size() == 1
                && cases.get(0).shares().stream()
                        .allMatch(share -> share.factor().equals(Expression.of(1)));
        Model model = body.withSupports(Stream.concat(constraints.supports(held).stream(), body.supports().stream())
                        .toList())
                .withLoads(loads.used())
                .withCases(whole ? List.of() : cases)
                .withSteps(List.copyOf(steps.keySet()));
        steps.forEach((step, subcase) -> {
            try {
                step.check(model);
            } catch (InputException e) {
                throw subcase.line().error(e.getMessage());
            }
        });
        return model;
    }

    private AnalysisStep modal(CaseControl.Subcase subcase, List<CaseControl.Subcase> statics) {
        Entry method = methods.get(subcase.set("METHOD", methods.keySet()));
        if (method == null) {
            throw subcase.line().error("this subcase needs a METHOD that selects an EIGRL. Add one.");
        }
        Expression count = Expression.of(method.id(3, "the number of modes"));
        if (method.real(1, "V1", 0) > 0 || method.has(2)) {
            notes.warn(
                    method, "has a range, which is not applied. Isopar gives the lowest modes, whatever their values.");
        }
        int loaded = subcase.set(
                "STATSUB", statics.stream().map(CaseControl.Subcase::number).collect(Collectors.toSet()));
        if (control.solution() == CaseControl.BUCKLING) {
            return new AnalysisStep.Buckling(
                    subcase.name(), "Subcase " + (loaded == 0 ? statics.get(0).number() : loaded), count);
        }
        if (method.text(7).equals("MAX")) {
            notes.warn(method, "asks for modes whose largest component is 1. Isopar's have unit modal mass.");
        }
        return new Frequency(subcase.name(), count, null, null);
    }
}
