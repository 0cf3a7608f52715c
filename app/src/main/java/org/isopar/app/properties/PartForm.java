package org.isopar.app.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isopar.app.action.Action;
import org.isopar.app.document.Item;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.app.results.ResultsViewModel;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.PickTool;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Feature;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Assignment;
import org.isopar.model.Cut;
import org.isopar.model.Load;
import org.isopar.model.LoadCase;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Named;
import org.isopar.model.Orientation;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.model.View;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Parameter;
import org.isopar.wording.Texts;

/** The properties of one named part of the model: a material, a support, a load and the like. */
final class PartForm {
    private final Session session;
    private final Interaction interaction;
    private final SolveViewModel solver;
    private final LayupForm layups;
    private final StepForm steps;
    private final ProbeForm probes;

    PartForm(Session session, Interaction interaction, SolveViewModel solver, ResultsViewModel results) {
        probes = new ProbeForm(session, results);
        this.session = session;
        this.interaction = interaction;
        this.solver = solver;
        layups = new LayupForm(session);
        steps = new StepForm(session);
    }

    <T> List<FormRow> rows(Part<T> part, String name) {
        return part.find(session.model(), name)
                .map(member -> rows(part, name, member))
                .orElse(List.of());
    }

    private <T> List<FormRow> rows(Part<T> part, String name, T member) {
        RecordForm<T> form = new RecordForm<>(session, member, (model, change) -> part.update(model, name, change));
        List<FormRow> rows = new ArrayList<>(List.of(
                FormRow.heading(Texts.label(member.getClass()) + (member instanceof Feature ? " " + name : ""))));
        if (!Texts.help(member.getClass().getSimpleName()).isEmpty()) {
            rows.add(FormRow.help(member.getClass().getSimpleName()));
        }
        form.without("id").with("name", form.text("name", name, typed -> rename(part, name, typed)));
        if (member instanceof Assignment assignment) {
            form.with("on", targets(part, assignment, form));
        }
        if (member instanceof Section section) {
            rows.addAll(complete(form, section));
        }
        if (member instanceof LoadCase loadCase) {
            form.with("shares", FactorRows.ofCase(session, loadCase));
        }
        if (member instanceof AnalysisStep step) {
            steps.complete(form, step);
        }
        if (member instanceof Support.Equation equation) {
            form.with("terms", FactorRows.ofEquation(session, equation));
        }
        if (member instanceof View) {
            rows.add(form.text("name", name, typed -> rename(part, name, typed)));
            return rows;
        }
        if (member instanceof Parameter parameter) {
            form.with(
                    "value",
                    FormRow.Input.of(
                            "Parameter.value",
                            "",
                            parameter.value().text(),
                            typed -> session.document().edit("change " + name, model -> {
                                Model changed = Part.PARAMETERS.update(
                                        model,
                                        name,
                                        each -> new Parameter(name, Expression.of(typed), each.description()));
                                changed.scope().display(name);
                                return changed;
                            })));
        }
        rows.addAll(ownRows(form, member));
        if (member instanceof Section.Laminate laminate) {
            rows.addAll(layups.stiffness(laminate));
        }
        // A laminate's form is long enough, and its materials are in the tree.
        if (member instanceof Section section && !(member instanceof Section.Laminate)) {
            session.model().material(section.material()).ifPresent(material -> {
                rows.add(FormRow.heading(material.name()));
                RecordForm<Material> ofMaterial = new RecordForm<>(
                        session, material, (model, change) -> Part.MATERIALS.update(model, material.name(), change));
                rows.addAll(MaterialForm.rows(session.model(), ofMaterial.without("name"), material));
            });
        }
        solver.problems().stream()
                .filter(problem -> problem.places().contains(name))
                .findFirst()
                .ifPresent(problem -> rows.add(new FormRow.Note("problem", problem.message(), true)));
        return rows;
    }

    private List<FormRow> ownRows(RecordForm<?> form, Object member) {
        if (member instanceof Material material) {
            return MaterialForm.rows(session.model(), form, material);
        }
        return member instanceof Probe probe
                ? probes.rows(form, probe)
                : member instanceof Cut cut ? probes.rows(form, cut) : form.rows();
    }

    /** Gives a section's form its own rows, and returns any that go before it. */
    private List<FormRow> complete(RecordForm<?> form, Section section) {
        form.with(
                "material",
                FormRow.Choice.of(
                        "any.material",
                        session.model().materials().stream().map(Named::name).toList(),
                        each -> each,
                        section.material(),
                        each -> form.set("material", each)));
        if (section instanceof Section.Homogeneous plain
                && plain.thickness() == null
                && session.model().kind() == ModelKind.SOLID) {
            form.without("thickness");
        }
        if (section instanceof Section.Laminate laminate) {
            layups.complete(form, laminate);
        }
        if (section instanceof Section.OnBodies body) {
            completePlacing(form, body);
        }
        if (section instanceof Section.OnLines lines) {
            MemberForm members = new MemberForm(session, lines);
            members.complete(form);
            return members.kind();
        }
        return List.of();
    }

    /** Shows the offset and the directions only where they have an effect, or have been given. */
    private void completePlacing(RecordForm<?> form, Section.OnBodies section) {
        ModelKind kind = session.model().kind();
        if (kind != ModelKind.SHELL && section.offset() == null) {
            form.without("offset");
        }
        RecordForm<?> axes = form.inner("orientation", section.axes());
        if (kind.hasDirectors() && section.axes().normal() == null) {
            axes.without("normal");
        }
        boolean matters = kind.hasDirectors()
                || !section.axes().equals(Orientation.DEFAULT)
                || session.model()
                        .material(section.material())
                        .filter(each -> each instanceof Material.Directional || ConductionForm.isDirectional(each))
                        .isPresent();
        form.with("orientation", axes.rows().stream().filter(row -> matters).toArray(FormRow[]::new));
    }

    /** What an assignment is on, with a tool that adds or removes whatever is clicked. */
    private <T> FormRow[] targets(Part<T> part, Assignment assignment, RecordForm<T> form) {
        boolean mayCoverAll =
                assignment instanceof Section || assignment instanceof Load.OnVolume || assignment instanceof Probe;
        String text = String.join(", ", assignment.on());
        Action pick = Action.of(
                "repick",
                "Pick…",
                Texts.label("repick.1"),
                () -> interaction.start(
                        session.step() != Step.RESULTS
                                ? session.step()
                                : part.step() == Step.RESULTS ? Step.ANALYSIS : part.step(),
                        new PickTool(
                                "repick",
                                Texts.label("repick.1"),
                                session,
                                interaction,
                                dimension -> true,
                                target -> part.find(session.model(), assignment.name())
                                        .ifPresent(now -> {
                                            Set<String> on = new LinkedHashSet<>(((Assignment) now).on());
                                            on.removeIf(id -> session.evaluation()
                                                    .targets()
                                                    .outline(id)
                                                    .vertices()
                                                    .findAny()
                                                    .isEmpty());
                                            if (!on.remove(target.id())) {
                                                on.add(target.id());
                                            }
                                            form.set("on", List.copyOf(on));
                                        }))));
        return new FormRow[] {
            new FormRow.Input(
                    "any.on",
                    Texts.label("any.on"),
                    "",
                    "",
                    text,
                    mayCoverAll ? Texts.placeholder(assignment instanceof Section ? "Section.on" : "any.on") : "",
                    false,
                    typed -> form.set(
                            "on",
                            Arrays.stream(typed.split(",", -1))
                                    .map(String::strip)
                                    .filter(id -> !id.isEmpty())
                                    .toList()),
                    pick)
        };
    }

    private <T> void rename(Part<T> part, String from, String to) {
        if (to.isEmpty() || part.find(session.model(), to).isPresent()) {
            throw new InputException(to.isEmpty() ? "It needs a name." : "That name is taken.");
        }
        boolean wasSelected = session.selection().contains(new Item(part.kind(), from));
        session.document().edit("rename " + from, model -> {
            if (part.kind() == Item.Kind.PARAMETER) {
                return ModelEdits.renameParameter(model, from, to);
            }
            Model renamed = part.update(model, from, member -> Records.with(member, "name", to));
            if (part.kind() == Item.Kind.ANALYSIS_STEP) {
                return ModelEdits.repointStep(renamed, from, to);
            }
            if (part.kind() == Item.Kind.PROBE) {
                return ModelEdits.repointProbe(renamed, from, to);
            }
            return part.kind() == Item.Kind.MATERIAL
                    ? ModelEdits.repointMaterial(renamed, from, to)
                    : Set.of(Item.Kind.LOAD, Item.Kind.SUPPORT, Item.Kind.CASE).contains(part.kind())
                            ? ModelEdits.repointCases(renamed, from, to)
                            : renamed;
        });
        if (wasSelected) {
            session.select(List.of(new Item(part.kind(), to)));
        }
    }
}
