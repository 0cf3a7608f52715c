package org.isopar.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopar.element.Catalogue;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.units.Scope;

/** A mesh in which every cell knows its section, and every shell node its fibre direction. */
public final class Structure {
    private final MeshedModel meshed;
    private final Scope scope;
    private final List<CellSection> sections;
    private final int[] sectionOfCell;
    private final double[] thickness;
    private final Directors directors;
    private final LineCells lines;
    private final IdentityHashMap<ElementType, List<Dof>> dofs = new IdentityHashMap<>();

    private final BitSet present = new BitSet();

    /** The model must have passed its {@link ModelCheck}. */
    public Structure(MeshedModel meshed) {
        this.meshed = meshed;
        Model model = meshed.model();
        Mesh mesh = meshed.mesh();
        scope = model.scope();
        sections = Physics.isShapeAlone(model)
                ? List.of(CellSection.shapeAlone(model.units()))
                : model.sections().stream()
                        .map(section -> CellSection.of(
                                section, meshed.model(), meshed.model().scope()))
                        .toList();
        sectionOfCell = Physics.isShapeAlone(model) ? new int[mesh.cellCount()] : assignSections(meshed);
        thickness = new double[mesh.slotCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (Dof dof : dofs.computeIfAbsent(meshed.type(cell), type -> Catalogue.dofs(type, model.kind()))) {
                for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                    present.set(dof.of(mesh.node(cell, a)));
                }
            }
            sampleThickness(meshed, cell, sections.get(sectionOfCell[cell]), thickness);
        }
        directors = new Directors(meshed);
        lines = new LineCells(this);
    }

    public MeshedModel meshed() {
        return meshed;
    }

    public Model model() {
        return meshed.model();
    }

    public Mesh mesh() {
        return meshed.mesh();
    }

    public ModelKind kind() {
        return meshed.model().kind();
    }

    public Scope scope() {
        return scope;
    }

    public CellSection section(int cell) {
        return sections.get(sectionOfCell[cell]);
    }

    /** The place of a cell's section in the model's list. */
    public int sectionIndex(int cell) {
        return sectionOfCell[cell];
    }

    public double thickness(int slot) {
        return thickness[slot];
    }

    public Directors directors() {
        return directors;
    }

    /** The axes 1, 2 and 3 of a cell's section, at one of its slots. */
    public List<Vec3> materialAxes(int cell, int slot) {
        ShellSection shell = section(cell).shell();
        if (shell != null) {
            Vec3 normal = directors.at(slot);
            Vec3 first = shell.directions().atNode(normal, normal);
            return List.of(first, normal.cross(first), normal);
        }
        if (section(cell).source() instanceof Section.OnBodies body) {
            return body.axes().directions(scope);
        }
        int local = slot - mesh().slot(cell, 0);
        Vec3 along = lines.tangent(cell, local);
        return List.of(along, lines.height(cell, local), along.cross(lines.height(cell, local)));
    }

    public LineCells lines() {
        return lines;
    }

    /** The freedoms that a cell has at each of its nodes. */
    public List<Dof> dofs(int cell) {
        return Objects.requireNonNull(dofs.get(meshed.type(cell)));
    }

    /** Whether any cell gives a node a freedom. */
    public boolean has(int node, Dof dof) {
        return present.get(dof.of(node));
    }

    /** Lists where a cell's freedoms lie in an array over all freedoms, and returns how many there are. */
    public int freedoms(int cell, int[] into) {
        List<Dof> each = dofs(cell);
        int count = 0;
        for (int a = 0; a < mesh().shape(cell).nodeCount(); a++) {
            for (int i = 0; i < each.size(); i++) {
                into[count++] = each.get(i).of(mesh().node(cell, a));
            }
        }
        return count;
    }

    /** From each node of a shell cell to its middle surface, or to its centre of mass. Other cells have none. */
    List<Vec3> arms(int cell, boolean toMass) {
        ShellSection shell = section(cell).shell();
        if (shell == null) {
            return List.of();
        }
        return IntStream.range(0, mesh().shape(cell).nodeCount())
                .mapToObj(a -> {
                    Vec3 at = mesh().position(mesh().node(cell, a));
                    return directors
                            .at(mesh().slot(cell, a))
                            .times(shell.offset().at(at.x(), at.y(), at.z()) + (toMass ? shell.massCentre() : 0));
                })
                .toList();
    }

    private static int[] assignSections(MeshedModel meshed) {
        List<Section> sections = meshed.model().sections();
        int[] assigned = new int[meshed.mesh().cellCount()];
        Arrays.fill(assigned, -1);
        int rest = -1;
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            rest = section.on().isEmpty() ? i : rest;
            try {
                for (String id : section.on()) {
                    for (int cell : meshed.cells(id)) {
                        if (assigned[cell] >= 0 && assigned[cell] != i) {
                            throw new InputException(meshed.owner(cell) + " has the section "
                                    + sections.get(assigned[cell]).name() + " already. Give it only one.");
                        }
                        assigned[cell] = i;
                    }
                }
            } catch (InputException e) {
                throw e.in(section.title(), section.name());
            }
        }
        for (int cell = 0; cell < assigned.length; cell++) {
            assigned[cell] = assigned[cell] < 0 ? rest : assigned[cell];
            if (assigned[cell] < 0) {
                throw new InputException(
                        "There is no material on " + meshed.owner(cell) + ", around "
                                + meshed.model().kind().describe(meshed.mesh().centre(cell)) + ". Assign one.",
                        meshed.owner(cell));
            }
        }
        return assigned;
    }

    private static void sampleThickness(MeshedModel meshed, int cell, CellSection section, double[] thickness) {
        Mesh mesh = meshed.mesh();
        double[] xyz = mesh.coordinates();
        try {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                int node = mesh.node(cell, a);
                double value = section.thickness().at(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
                if (value <= 0) {
                    throw new InputException("the thickness is " + Numbers.brief(value) + " at "
                            + meshed.model().kind().describe(mesh.position(node)) + ", but must be positive.");
                }
                thickness[mesh.slot(cell, a)] = value;
            }
        } catch (InputException e) {
            throw e.in(section.source().title(), section.source().name());
        }
    }
}
