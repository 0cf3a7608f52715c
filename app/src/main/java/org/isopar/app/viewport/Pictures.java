package org.isopar.app.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.meshing.MeshViewModel;
import org.isopar.app.results.ResultsViewModel;
import org.isopar.app.solve.ShownMesh;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.display.Contours;
import org.isopar.display.Skin;
import org.isopar.display.Targets;
import org.isopar.geometry.Topology;
import org.isopar.model.Section;
import org.isopar.picture.Colours;
import org.isopar.picture.Picture;
import org.isopar.picture.Scene;
import org.jspecify.annotations.Nullable;

/** Decides what is shaded in each step, and makes it again only when what it depends on has changed. */
public final class Pictures {

    private final Session session;
    private final SolveViewModel solver;
    private final MeshViewModel meshing;
    private final ResultsViewModel results;
    private List<Object> madeFrom = List.of();
    private Picture picture = new Picture(Skin.EMPTY, new double[0], List.of(0), List.of(0), List.of());

    public Pictures(Session session, SolveViewModel solver, MeshViewModel meshing, ResultsViewModel results) {
        this.session = session;
        this.solver = solver;
        this.meshing = meshing;
        this.results = results;
    }

    /** The results, if they are what is on view. */
    public Optional<Scene> scene() {
        return results.scene().filter(each -> session.step() == Step.RESULTS);
    }

    public Optional<Contours> contours() {
        return scene().map(Scene::contours);
    }

    /** The mesh, if it is what is on view. */
    public Optional<ShownMesh> mesh() {
        boolean wanted = session.model().explicitMesh() != null
                || session.step() == Step.MESH
                || session.step().compareTo(Step.ANALYSIS) >= 0;
        return solver.mesh().filter(each -> wanted && contours().isEmpty());
    }

    public static List<Integer> qualityBands() {
        return Colours.list("quality");
    }

    public Picture current(Colours colours) {
        Optional<Scene> scene = scene();
        if (scene.isPresent()) {
            return cached(
                    List.of(colours, scene.get().contours().skin()),
                    () -> scene.get().picture(colours));
        }
        boolean bySection = session.step() == Step.MATERIAL;
        List<Object> sections = bySection ? List.copyOf(session.model().sections()) : List.of(false);
        List<Boolean> aids =
                Arrays.stream(MeshViewModel.Aid.values()).map(meshing::shows).toList();
        Targets targets = session.evaluation().targets();
        return mesh().map(mesh ->
                        cached(List.of(colours, mesh.atRest(), sections, aids), () -> ofMesh(mesh, bySection, colours)))
                .orElseGet(() -> cached(
                        List.of(colours, targets, sections, session.model().kind()),
                        () -> plain(
                                targets.skin(),
                                bySection ? faceSections() : null,
                                solidEdges(targets, colours),
                                colours)));
    }

    /** A solid's edges are drawn with its faces, which hide those at the back. */
    private List<Picture.Lines> solidEdges(Targets targets, Colours colours) {
        if (session.evaluation().topology().solids().isEmpty()) {
            return List.of();
        }
        Skin wires = targets.wireSkin();
        return List.of(new Picture.Lines(wires, wires.lines(), colours.get("curve"), false));
    }

    private Picture cached(List<Object> from, Supplier<Picture> make) {
        if (!from.equals(madeFrom)) {
            madeFrom = from;
            picture = make.get();
        }
        return picture;
    }

    private Picture ofMesh(ShownMesh mesh, boolean bySection, Colours colours) {
        Skin skin = meshing.shows(MeshViewModel.Aid.SHRINK) ? mesh.skin().shrunk() : mesh.atRest();
        List<Picture.Lines> lines = List.of(new Picture.Lines(skin, skin.lines(), colours.get("meshEdge"), false));
        if (meshing.shows(MeshViewModel.Aid.QUALITY)) {
            return new Picture(
                    skin,
                    Arrays.stream(skin.parts())
                            .mapToDouble(cell -> mesh.quality().values()[cell])
                            .toArray(),
                    qualityBands(),
                    qualityBands(),
                    lines);
        }
        return plain(
                skin,
                bySection
                        ? sectionsOf(
                                mesh.mesh().cellCount(),
                                id -> mesh.meshed().find(id).stream()
                                        .flatMapToInt(group -> Arrays.stream(group.cells())))
                        : null,
                lines,
                colours);
    }

    /** One colour, with another on the underside of a shell; or a colour for each section, given for each part. */
    private Picture plain(Skin skin, int @Nullable [] sections, List<Picture.Lines> lines, Colours colours) {
        if (sections == null) {
            boolean twoSided = session.model().kind().hasDirectors();
            return new Picture(
                    skin,
                    new double[skin.vertexCount()],
                    colours.all("face"),
                    colours.all(twoSided ? "underside" : "face"),
                    lines);
        }
        // The first colour is that of having no section.
        List<Integer> palette = colours.all("sections");
        double[] tones = Arrays.stream(skin.parts())
                .mapToDouble(part ->
                        (sections[part] < 0 ? 0.5 : 1.5 + sections[part] % (palette.size() - 1)) / palette.size())
                .toArray();
        return new Picture(skin, tones, palette, palette, lines);
    }

    private int[] faceSections() {
        Topology topology = session.evaluation().topology();
        return sectionsOf(
                topology.faces().size(),
                id -> topology.find(id).stream()
                        .flatMap(entity -> entity instanceof Topology.Solid solid
                                ? Stream.concat(Stream.of(solid.base(), solid.end()), solid.walls().stream())
                                : Stream.of(entity).filter(Topology.Face.class::isInstance))
                        .mapToInt(Topology.Entity::index));
    }

    private int[] sectionsOf(int count, Function<String, IntStream> parts) {
        List<Section> sections = session.model().sections();
        int[] found = new int[count];
        Arrays.fill(
                found,
                IntStream.range(0, sections.size())
                        .filter(i -> sections.get(i).on().isEmpty())
                        .findFirst()
                        .orElse(-1));
        IntStream.range(0, sections.size())
                .forEach(i -> sections.get(i).on().forEach(id -> parts.apply(id).forEach(part -> found[part] = i)));
        return found;
    }
}
