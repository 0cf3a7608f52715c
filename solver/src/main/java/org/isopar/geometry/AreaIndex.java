package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the area at a place. Every hole is an area too, so it is the smallest whose outer loop encloses the place. */
public final class AreaIndex {
    private record Entry(Area area, double enclosed) {}

    private final STRtree tree = new STRtree();

    public AreaIndex(List<Area> areas) {
        for (Area area : areas) {
            Area.Loop outer = area.loops().get(0);
            Envelope box = new Envelope();
            outer.polygon().forEach(point -> box.expandToInclude(point.x(), point.y()));
            tree.insert(box, new Entry(area, outer.signedArea()));
        }
    }

    public Optional<Area> at(Vec2 point) {
        return around(point, 0);
    }

    /** The smallest area whose outer loop encloses a point, and more than some size. */
    Optional<Area> around(Vec2 point, double size) {
        List<Entry> found = new ArrayList<>();
        tree.query(new Envelope(point.x(), point.x(), point.y(), point.y()), item -> found.add((Entry) item));
        return found.stream()
                .filter(entry -> entry.enclosed() > size)
                .sorted(Comparator.comparingDouble(Entry::enclosed))
                .map(Entry::area)
                .filter(area -> area.loops().get(0).encloses(point))
                .findFirst();
    }
}
