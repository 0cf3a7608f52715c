package org.isopar.app.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Feature;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Cut;
import org.isopar.model.Load;
import org.isopar.model.LoadCase;
import org.isopar.model.Material;
import org.isopar.model.MeshControl;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Named;
import org.isopar.model.PointMass;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.model.View;
import org.isopar.units.Parameter;

/** One of the model's lists of named records, and the means to edit it. */
public record Part<T>(
        Item.Kind kind,
        Step step,
        Function<Model, List<T>> list,
        BiFunction<Model, List<T>, Model> with,
        Function<T, String> name) {
    public static final Part<Parameter> PARAMETERS =
            new Part<>(Item.Kind.PARAMETER, Step.SKETCH, Model::parameters, Model::withParameters, Parameter::name);
    public static final Part<Feature> FEATURES = new Part<>(
            Item.Kind.FEATURE,
            Step.SKETCH,
            model -> model.geometry().features(),
            (model, features) -> model.withGeometry(Records.with(model.geometry(), "features", features)),
            Feature::id);
    public static final Part<MeshControl> CONTROLS = new Part<>(
            Item.Kind.CONTROL,
            Step.MESH,
            model -> model.mesh().controls(),
            (model, controls) -> model.withMesh(model.mesh().withControls(controls)),
            Named::name);
    public static final Part<Material> MATERIALS =
            new Part<>(Item.Kind.MATERIAL, Step.MATERIAL, Model::materials, Model::withMaterials, Named::name);
    public static final Part<Section> SECTIONS =
            new Part<>(Item.Kind.SECTION, Step.MATERIAL, Model::sections, Model::withSections, Named::name);
    public static final Part<PointMass> MASSES =
            new Part<>(Item.Kind.MASS, Step.CONDITIONS, Model::masses, Model::withMasses, Named::name);
    public static final Part<Support> SUPPORTS =
            new Part<>(Item.Kind.SUPPORT, Step.CONDITIONS, Model::supports, Model::withSupports, Named::name);
    public static final Part<Load> LOADS =
            new Part<>(Item.Kind.LOAD, Step.CONDITIONS, Model::loads, Model::withLoads, Named::name);
    public static final Part<LoadCase> CASES =
            new Part<>(Item.Kind.CASE, Step.ANALYSIS, Model::cases, Model::withCases, Named::name);
    public static final Part<AnalysisStep> STEPS =
            new Part<>(Item.Kind.ANALYSIS_STEP, Step.ANALYSIS, Model::steps, Model::withSteps, Named::name);
    public static final Part<Probe> PROBES =
            new Part<>(Item.Kind.PROBE, Step.ANALYSIS, Model::probes, Model::withProbes, Named::name);

    public static final Part<Cut> CUTS =
            new Part<>(Item.Kind.CUT, Step.RESULTS, Model::cuts, Model::withCuts, Named::name);
    public static final Part<View> VIEWS =
            new Part<>(Item.Kind.VIEW, Step.RESULTS, Model::views, Model::withViews, Named::name);
    public static final List<Part<?>> ALL = List.of(
            PARAMETERS,
            FEATURES,
            CONTROLS,
            MATERIALS,
            SECTIONS,
            MASSES,
            SUPPORTS,
            LOADS,
            CASES,
            STEPS,
            PROBES,
            CUTS,
            VIEWS);

    public static Optional<Part<?>> of(Item item) {
        return ALL.stream().filter(part -> part.kind == item.kind()).findFirst();
    }

    public Item item(T member) {
        return new Item(kind, name.apply(member));
    }

    public Optional<T> find(Model model, String id) {
        return list.apply(model).stream()
                .filter(member -> name.apply(member).equals(id))
                .findFirst();
    }

    public Model add(Model model, T member) {
        return with.apply(
                model,
                Stream.concat(list.apply(model).stream(), Stream.of(member)).toList());
    }

    public Model update(Model model, String id, UnaryOperator<T> change) {
        List<T> members = new ArrayList<>(list.apply(model));
        find(model, id).ifPresent(member -> members.set(members.indexOf(member), change.apply(member)));
        return with.apply(model, members);
    }

    public Model remove(Model model, String id) {
        List<T> members = new ArrayList<>(list.apply(model));
        find(model, id).ifPresent(members::remove);
        return ModelEdits.dropDeletedShares(model, with.apply(model, members));
    }

    /** A name that no member has: the stem itself, or the stem and a number. */
    public String freshName(Model model, String stem) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? stem : stem + " " + i)
                .filter(each -> find(model, each).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
