package org.isopar.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isopar.analysis.Snapshot;
import org.isopar.display.Arrow;
import org.isopar.display.Bodies;
import org.isopar.display.Contours;
import org.isopar.display.Diagram;
import org.isopar.display.Isolines;
import org.isopar.display.MeshSkin;
import org.isopar.display.Mirrors;
import org.isopar.display.Readout;
import org.isopar.display.SectionPlane;
import org.isopar.display.Skin;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Bounds;
import org.isopar.mesh.Mesh;
import org.isopar.model.Axis;
import org.isopar.model.Model;
import org.isopar.model.Position;
import org.isopar.model.Probe;
import org.isopar.model.View;
import org.isopar.result.CutReading;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.GaussPoints;
import org.isopar.result.Location;
import org.isopar.result.Probes;
import org.isopar.result.Results;
import org.isopar.result.ScalarFields;
import org.isopar.result.StepResults;
import org.isopar.result.TurnedFields;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Works out what a {@link View} shows of some results. */
public final class Scenes {
    private static final int MOST_ISOLINES = 24;

    private Scenes() {}

    /** The results, looking at the frame that a view names; at their own if it names none that they have. */
    public static Results framed(Results results, View view) {
        StepResults step = results.steps().stream()
                .filter(each -> each.step().name().equals(view.step()))
                .findFirst()
                .orElse(results.step());
        double number = results.model().scope().valueOrZero(view.frame(), Quantity.NUMBER);
        return results.at(step.frames().stream()
                .filter(frame -> frame.number() == number)
                .findFirst()
                .or(() -> view.step() == null ? Optional.empty() : step.leading())
                .orElse(results.frame()));
    }

    /** The view's own field, if that means anything in the frame; else the usual one. The stresses of a mode have no size. */
    public static Field field(Results results, View view) {
        Model model = results.model();
        String usual = results.frame().measure().isMode() ? "u" : "mises";
        List<String> known = Fields.of(model).stream().map(Field::name).toList();
        String wanted = results.frame().measure() != Snapshot.Measure.MECHANISM
                        && view.field() != null
                        && known.contains(view.field())
                ? view.field()
                : usual;
        return TurnedFields.named(ScalarFields.suited(wanted, results.frame(), model), view.axes(), model);
    }

    /** The factor on the displacements. A diagram is read against the members at rest. */
    public static double magnification(Results results, View view, DoubleSupplier automatic) {
        if (Diagram.suits(field(results, view)) || ScalarFields.isOwn(results.frame(), results.model())) {
            return 0;
        }
        return view.scale() == null
                ? automatic.getAsDouble()
                : results.model().scope().value(view.scale(), Quantity.NUMBER);
    }

    public static Scene of(Results results, MeshSkin meshSkin, View view) {
        return of(
                results, meshSkin, view, magnification(results, view, () -> Contours.automaticMagnification(results)));
    }

    public static Scene of(Results results, MeshSkin meshSkin, View view, double magnification) {
        Field field = field(results, view);
        Results sampled = view.sampling() == View.Sampling.PER_ELEMENT
                ? results.at(results.frame().perElement())
                : results;
        Contours plain = Contours.of(sampled, meshSkin, field, magnification);
        Optional<GaussPoints> points = Optional.of(results.frame())
                .filter(frame -> view.sampling() == View.Sampling.GAUSS_POINTS && GaussPoints.suit(field))
                .map(GaussPoints::of)
                .filter(found -> !found.locations().isEmpty());
        List<Scene.Dot> dots = points.map(found -> dots(plain, found)).orElse(List.of());
        Contours contours = points.map(plain::withExtremesOf).orElseGet(() -> shaped(plain, view));
        Scope scope = results.model().scope();
        contours = contours.within(new Contours.Range(
                view.least() == null ? contours.range().low() : scope.value(view.least(), Quantity.NUMBER),
                view.greatest() == null ? contours.range().high() : scope.value(view.greatest(), Quantity.NUMBER)));
        int count = Objects.requireNonNullElse(view.bands(), View.Bands.TWELVE).count();
        boolean ghostly = !view.hideOutline() && magnification != 0 && !view.mirrored() && !view.solid();
        return new Scene(
                view,
                contours,
                ghostly ? meshSkin.outlineAtRest() : Skin.EMPTY,
                Colours.bands(Objects.requireNonNullElse(view.palette(), View.Palette.VIRIDIS), count),
                view.isolines() && dots.isEmpty()
                        ? Isolines.of(contours, count > MOST_ISOLINES ? Legend.STEPS : count)
                        : Skin.EMPTY,
                view.arrows() == View.Arrows.REACTIONS
                        ? Arrow.reactions(plain)
                        : view.arrows() == View.Arrows.PRINCIPAL_STRESSES ? Arrow.principalStresses(plain) : List.of(),
                dots,
                pins(plain),
                results.model().cuts().stream()
                        .map(cut -> CutReading.of(cut, results))
                        .toList());
    }

    /** Unless told otherwise it is through the middle, and takes away the part that the oblique view has in front. */
    public static Optional<SectionPlane> sectionPlane(Results results, View view) {
        return Optional.ofNullable(view.sectionPlane())
                .filter(given -> results.model().kind() == ModelKind.SOLID)
                .map(given -> new SectionPlane(
                        given.across(),
                        given.at() == null
                                ? Bounds.of(results.mesh().coordinates())
                                        .centre()
                                        .component(given.across().ordinal())
                                : results.model().scope().value(given.at(), Quantity.LENGTH),
                        (given.across() == Axis.Y) == given.otherSide()));
    }

    private static Contours shaped(Contours plain, View view) {
        Contours contours = sectionPlane(plain.results(), view)
                .map(plane -> plane.cut(plain))
                .orElse(plain);
        contours = view.solid() ? Bodies.of(contours, top -> onSurface(plain, view, top)) : contours;
        return view.mirrored() ? Mirrors.completed(contours, view.axes() == null) : contours;
    }

    /** A field of the middle surface, or the worst of all, gives way to that of each face. */
    private static Contours onSurface(Contours plain, View view, boolean top) {
        Model model = plain.results().model();
        return Fields.of(model).stream()
                .map(Field::name)
                .filter((plain.field().name() + (top ? "_top" : "_bottom"))::equals)
                .findFirst()
                .map(name -> Contours.of(
                        plain.results(),
                        plain.meshSkin(),
                        TurnedFields.named(name, view.axes(), model),
                        plain.magnification()))
                .orElse(plain);
    }

    private static List<Scene.Dot> dots(Contours plain, GaussPoints points) {
        double[] values = plain.field().values(points.frame());
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Scene.Dot(
                        points.locations().get(i).vector(plain.results().mesh(), plain::shownAt), values[i]))
                .toList();
    }

    private static List<Scene.Pin> pins(Contours plain) {
        Results results = plain.results();
        Mesh mesh = results.mesh();
        Predicate<Field> meant = ScalarFields.drawnIn(results.frame(), results.model());
        List<Scene.Pin> pins = new ArrayList<>();
        for (Probe probe : results.frame().measure().isMode()
                ? List.<Probe>of()
                : results.model().probes()) {
            Position at = probe.at();
            Field field = at == null ? null : TurnedFields.named(probe.field(), probe.axes(), results.model());
            if (at != null && field != null && meant.test(field)) {
                double value = Probes.place(probe, results.meshed())
                        .apply(results.frame())
                        .value();
                Location.of(mesh, at.in(results.model().scope()))
                        .ifPresent(location -> pins.add(new Scene.Pin(
                                location.vector(mesh, plain::shownAt),
                                probe.name() + "  "
                                        + Readout.suiting(
                                                        value,
                                                        field.quantity(),
                                                        results.model().units())
                                                .text(value))));
            }
        }
        return pins;
    }
}
