package org.isopar.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.assembly.ShellSection;
import org.isopar.assembly.Structure;
import org.isopar.element.ShellRecords;
import org.isopar.linalg.Vec3;
import org.isopar.material.Layup;
import org.isopar.model.Section;
import org.isopar.units.Quantity;

/** The state of stress at one place: all of its tensor, and how it varies through a shell. */
public record PointStudy(Results results, Location location) {
    /** Empty if the place is not in the model, or the model has no stress tensor there. */
    public static Optional<PointStudy> of(Results results, Vec3 position) {
        return Location.of(results.mesh(), position, dimension -> dimension > 1)
                .filter(found -> Fields.of(results.model()).stream()
                        .anyMatch(field -> field.name().equals("sxx")))
                .map(found -> new PointStudy(results, found));
    }

    /** On a shell, that of the surface with the greatest von Mises stress. */
    public Stress stress() {
        return (results.model().kind().hasDirectors() ? Stream.of(Surface.values()) : Stream.of(Surface.MIDDLE))
                .map(surface -> {
                    double[] parts = new double[6];
                    Arrays.setAll(
                            parts,
                            c -> read((frame, point) ->
                                    frame.stress(point, surface).component(c)));
                    return new Stress(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
                })
                .max(Comparator.comparingDouble(Stress::mises))
                .orElseThrow();
    }

    /** The stresses 11, 22 and 12 over the height in a shell or a plate. A ply's are in its own axes. */
    public Optional<Chart> throughThickness() {
        Structure structure = results.frame().structure();
        ShellSection section = structure.section(location.cell()).shell();
        if (section == null) {
            return Optional.empty();
        }
        Layup layup = structure.section(location.cell()).source() instanceof Section.Laminate ? section.layup() : null;
        int count = layup == null ? 3 : 2 * layup.layers().size();
        double half = read((frame, point) -> structure.thickness(frame.points().slot(point))) / 2;
        List<Chart.Column> columns = new ArrayList<>();
        columns.add(new Chart.Column(
                "Height",
                Quantity.LENGTH,
                IntStream.range(0, count)
                        .mapToDouble(i -> half
                                * (layup == null
                                        ? i - 1
                                        : layup.layers().get(i / 2).level(2 * (i % 2) - 1)))
                        .toArray()));
        List<Surface> upward = List.of(Surface.BOTTOM, Surface.MIDDLE, Surface.TOP);
        for (int c = 0; c < 3; c++) {
            int component = c;
            columns.add(new Chart.Column(
                    "σ" + List.of("11", "22", "12").get(c),
                    Quantity.STRESS,
                    IntStream.range(0, count)
                            .map(i -> layup == null
                                    ? ShellRecords.STRESSES + 3 * upward.get(i).ordinal()
                                    : ShellRecords.ply(i / 2, i % 2 == 1))
                            .mapToDouble(place ->
                                    read((frame, point) -> frame.shells().at(point, place + component)))
                            .toArray()));
        }
        return Optional.of(new Chart("Stress", Chart.Style.PATH, columns));
    }

    private double read(Field.Reader reader) {
        return location.value(reader, results.frame(), results.mesh());
    }
}
