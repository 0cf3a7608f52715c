package org.isopar.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Geometry;
import org.isopar.problem.InputException;
import org.isopar.units.Parameter;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Everything the user has said about a problem. An edit makes a new model.
 *
 * @param mesh how the geometry is meshed
 * @param explicitMesh nodes and elements that were imported or placed by hand, in place of geometry
 * @param cases if there are none, all loads act together
 * @param steps if there are none, the run is linear and static
 */
public record Model(
        @Nullable String title,
        @Nullable String description,
        ModelKind kind,
        UnitSystem units,
        List<Parameter> parameters,
        Geometry geometry,
        MeshSettings mesh,
        @Nullable ExplicitMesh explicitMesh,
        List<Material> materials,
        List<Section> sections,
        List<PointMass> masses,
        List<Support> supports,
        List<Load> loads,
        List<LoadCase> cases,
        List<AnalysisStep> steps,
        List<Probe> probes,
        List<Cut> cuts,
        List<View> views,
        Studies studies,
        @Nullable Comparison comparison,
        @Nullable Lesson lesson) {
    public Model {
        parameters = List.copyOf(parameters);
        materials = List.copyOf(materials);
        sections = List.copyOf(sections);
        masses = List.copyOf(masses);
        supports = List.copyOf(supports);
        loads = List.copyOf(loads);
        cases = List.copyOf(cases);
        steps = List.copyOf(steps);
        probes = List.copyOf(probes);
        cuts = List.copyOf(cuts);
        views = List.copyOf(views);
    }

    public static Model empty(ModelKind kind, UnitSystem units) {
        return new Model(
                null,
                null,
                kind,
                units,
                List.of(),
                Geometry.EMPTY,
                MeshSettings.DEFAULT,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Studies.NONE,
                null,
                null);
    }

    /** The steps that a run takes: the model's own, or else a linear one. */
    public List<AnalysisStep> procedure() {
        return steps.isEmpty() ? List.of(new AnalysisStep.Linear("Linear", null)) : steps;
    }

    public Scope scope() {
        return new Scope(units, parameters);
    }

    /** All that is attached to geometry or to groups. */
    public Stream<Assignment> assignments() {
        return Stream.of(mesh.controls(), sections, masses, supports, loads, probes, cuts)
                .flatMap(List::stream);
    }

    /** The elements that its mesh has or will have; throws if one is unknown. */
    public List<ElementType> elementTypes() {
        if (explicitMesh != null) {
            return explicitMesh.blocks().stream()
                    .map(block -> Catalogue.named(block.element(), kind))
                    .distinct()
                    .toList();
        }
        ElementType main = mesh.elementType(kind);
        return sections.isEmpty()
                ? List.of(main)
                : sections.stream()
                        .map(section -> section instanceof Section.OnLines lines && kind.admits(Members.family(lines))
                                ? Members.element(lines, this)
                                : main)
                        .distinct()
                        .toList();
    }

    /** The freedoms that at least some of its nodes have; those usual for its kind while it has no known element. */
    public List<Dof> dofs() {
        try {
            List<Dof> dofs = elementTypes().stream()
                    .flatMap(type -> Catalogue.dofs(type, kind).stream())
                    .distinct()
                    .sorted()
                    .toList();
            return dofs.isEmpty() ? kind.dofs() : dofs;
        } catch (InputException reportedByTheCheck) {
            return kind.dofs();
        }
    }

    public Optional<Material> material(String name) {
        return materials.stream()
                .filter(material -> material.name().equals(name))
                .findFirst();
    }

    public Model withParameters(List<Parameter> changed) {
        return Records.with(this, "parameters", changed);
    }

    public Model withGeometry(Geometry changed) {
        return Records.with(this, "geometry", changed);
    }

    public Model withMesh(MeshSettings changed) {
        return Records.with(this, "mesh", changed);
    }

    public Model withExplicitMesh(@Nullable ExplicitMesh changed) {
        return Records.with(this, "explicitMesh", changed);
    }

    public Model withMaterials(List<Material> changed) {
        return Records.with(this, "materials", changed);
    }

    public Model withSections(List<Section> changed) {
        return Records.with(this, "sections", changed);
    }

    public Model withMasses(List<PointMass> changed) {
        return Records.with(this, "masses", changed);
    }

    public Model withSupports(List<Support> changed) {
        return Records.with(this, "supports", changed);
    }

    public Model withLoads(List<Load> changed) {
        return Records.with(this, "loads", changed);
    }

    public Model withCases(List<LoadCase> changed) {
        return Records.with(this, "cases", changed);
    }

    public Model withSteps(List<AnalysisStep> changed) {
        return Records.with(this, "steps", changed);
    }

    public Model withCuts(List<Cut> changed) {
        return Records.with(this, "cuts", changed);
    }

    public Model withViews(List<View> changed) {
        return Records.with(this, "views", changed);
    }

    public Model withStudies(Studies changed) {
        return Records.with(this, "studies", changed);
    }

    public Model withProbes(List<Probe> changed) {
        return Records.with(this, "probes", changed);
    }
}
