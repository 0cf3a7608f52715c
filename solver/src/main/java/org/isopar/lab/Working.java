package org.isopar.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.analysis.Equations;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.geometry.Topology;
import org.isopar.job.Job;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.mesh.Mesh;
import org.isopar.model.Load;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** The linear statics of one load case as a hand calculation sets it out. Freedoms are numbered node by node from 1. */
public final class Working {
    /** A model with more freedoms shows no numbers. */
    public static final int MOST_FREEDOMS = 150;

    private final Structure structure;
    private final Loading loading;
    private final Equations equations;

    /** Where each freedom lies in an array over all freedoms. */
    private final int[] places;

    public Working(MeshedModel meshed, Loading loading) {
        if (!Physics.isStructural(meshed.model())) {
            throw new InputException("The working is shown for structures, and not for heat, torsion or flow.");
        }
        if (meshed.model().loads().stream()
                .anyMatch(load -> load instanceof Load.ComputedTemperature && loading.factor(load.name()) != 0)) {
            throw new InputException(
                    "The working cannot take temperatures from a heat step. Give them as a temperature load.");
        }
        this.loading = loading;
        structure = new Structure(meshed);
        equations = new Equations(structure, 1, Progress.NONE);
        places = IntStream.range(0, Dof.PER_NODE * meshed.mesh().nodeCount())
                .filter(place -> structure.has(place / Dof.PER_NODE, Dof.ALL.get(place % Dof.PER_NODE)))
                .toArray();
    }

    /** Checks a model and meshes it, keeping an earlier mesh if it still fits. */
    public static Working of(Model model, int loadCase, @Nullable MeshedModel earlier, Progress progress) {
        List<Problem> errors = Job.check(model, Topology.of(model.geometry(), model.scope())).stream()
                .filter(Problem::isError)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        List<Loading> cases = Loading.of(model);
        return new Working(Job.mesh(model, earlier, progress), cases.get(Math.min(loadCase, cases.size() - 1)));
    }

    public Structure structure() {
        return structure;
    }

    public Mesh mesh() {
        return structure.mesh();
    }

    public Loading loading() {
        return loading;
    }

    /** How many freedoms there are, held or not. */
    public int size() {
        return places.length;
    }

    public boolean isSmall() {
        return size() <= MOST_FREEDOMS;
    }

    /** Why a large model shows no numbers. */
    public String limit() {
        return "This model has " + Texts.count(size(), "freedom") + ", and numbers are shown for up to " + MOST_FREEDOMS
                + ". Use a coarser mesh, or elements with fewer nodes.";
    }

    public int node(int freedom) {
        return places[freedom] / Dof.PER_NODE;
    }

    public Dof dof(int freedom) {
        return Dof.ALL.get(places[freedom] % Dof.PER_NODE);
    }

    /** Whether a support gives a freedom its value, or ties it to others. */
    public boolean isHeld(int freedom) {
        return equations.numbering().equation(places[freedom]) < 0;
    }

    /** The number of a freedom, its direction and its node: "4: uy2". */
    public String name(int freedom) {
        return (freedom + 1) + ": " + dof(freedom).key() + mesh().nodeNumber(node(freedom));
    }

    public List<String> names(IntStream freedoms) {
        return freedoms.mapToObj(this::name).toList();
    }

    /** The freedoms of a cell, in its own order. */
    public List<Integer> freedoms(int cell) {
        int[] own = new int[Dof.PER_NODE * Shape.MOST_NODES];
        return Arrays.stream(own, 0, structure.freedoms(cell, own))
                .mapToObj(place -> Arrays.binarySearch(places, place))
                .toList();
    }

    /** The matrix on the unknowns, with its pattern alone. */
    public SymmetricMatrix pattern() {
        return equations.assembler().emptyMatrix();
    }

    Equations equations() {
        return equations;
    }

    /** Keeps the model's freedoms of an array over all freedoms. */
    double[] packed(double[] all) {
        return Arrays.stream(places).mapToDouble(place -> all[place]).toArray();
    }

    double[] spread(double[] packed) {
        double[] all = new double[Dof.PER_NODE * mesh().nodeCount()];
        IntStream.range(0, places.length).forEach(i -> all[places[i]] = packed[i]);
        return all;
    }
}
