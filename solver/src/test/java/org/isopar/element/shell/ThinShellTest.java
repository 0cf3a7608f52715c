package org.isopar.element.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Equations;
import org.isopar.analysis.KeptFrames;
import org.isopar.analysis.Steps;
import org.isopar.assembly.LoadVector;
import org.isopar.assembly.Structure;
import org.isopar.element.Catalogue;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.Formulation;
import org.isopar.element.ModelKind;
import org.isopar.job.Job;
import org.isopar.material.IsotropicElastic;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.progress.Progress;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What it takes for a shell to be recommended. */
class ThinShellTest {
    private static final double[] THICKNESSES = {1e-1, 1e-2, 1e-3, 1e-4};

    static Stream<Arguments> recommended() {
        return Catalogue.forKind(ModelKind.SHELL).stream()
                .filter(ElementType::recommended)
                .flatMap(type -> Arrays.stream(Strip.values()).map(strip -> Arguments.of(type.name(), strip)));
    }

    /** The work of the load, with the drilling stiffness scaled. */
    static double work(Model model, double drilling) {
        MeshedModel meshed = Job.mesh(model, null, Progress.NONE);
        ElementType type = meshed.type(0);
        ElementType variant = new ElementType(
                type.name(),
                type.family(),
                type.shape(),
                "",
                "",
                "",
                0,
                true,
                "",
                kind -> new Redrilled(
                        type.formulation(kind),
                        new Drilling(
                                type.shape(),
                                (drilling - 1) * Drilling.SHARE,
                                6 * type.shape().nodeCount())));
        Structure structure = new Structure(drilling == 1 ? meshed : meshed.withTypes(each -> variant));
        double[] loads = LoadVector.of(structure, Loading.ALL, Progress.NONE).forces();
        KeptFrames frames = new KeptFrames(new ArrayList<>());
        new Steps(new Equations(structure, 1, Progress.NONE))
                .run(model.procedure().get(0), frames);
        double[] displacements = frames.kept().get(0).displacements();
        return IntStream.range(0, loads.length)
                .mapToDouble(i -> loads[i] * displacements[i])
                .sum();
    }

    private static double error(Strip strip, String element, double thickness, int divisions) {
        return Math.abs(work(strip.model(element, thickness, divisions), 1) / strip.exact(thickness) - 1);
    }

    /** Each halving of the mesh must gain, until beam theory is no longer a sharp enough reference. */
    @ParameterizedTest
    @MethodSource("recommended")
    void isWithinTwoPercentOn32ElementsHoweverThin(String element, Strip strip) {
        for (double thickness : THICKNESSES) {
            double error = error(strip, element, thickness, 8);
            for (int divisions = 16; divisions <= 32 && error > 0.01; divisions *= 2) {
                double finer = error(strip, element, thickness, divisions);
                assertThat(finer).as("%s %s t = %s", element, strip, thickness).isLessThan(error);
                error = finer;
            }
            assertThat(error).as("%s %s t = %s", element, strip, thickness).isLessThan(0.02);
        }
    }

    @ParameterizedTest
    @MethodSource("recommended")
    void theDrillingStiffnessHardlyMatters(String element, Strip strip) {
        for (double thickness : THICKNESSES) {
            Model model = strip.model(element, thickness, 8);
            double usual = work(model, 1);
            for (double factor : new double[] {0.1, 10}) {
                assertThat(work(model, factor))
                        .as("%s %s t = %s", element, strip, thickness)
                        .isCloseTo(usual, withinPercentage(0.5));
            }
        }
    }

    @Test
    void onADistortedCylinderMitc4LocksAndMitc4PlusDoesNot() {
        assertThat(error(Strip.DISTORTED, "MITC4", 1e-4, 32)).isGreaterThan(0.25);
        assertThat(error(Strip.DISTORTED, "MITC4+", 1e-4, 32)).isLessThan(0.02);
    }

    /** A shell with a further drilling spring, which may be negative. */
    private record Redrilled(Formulation shell, Drilling extra) implements Formulation {
        @Override
        public List<Dof> dofs() {
            return shell.dofs();
        }

        @Override
        public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
            shell.respond(cell, force, tangent);
            extra.add(cell, ((IsotropicElastic) cell.law).shearModulus(), force, tangent);
        }

        @Override
        public int surfaces() {
            return shell.surfaces();
        }

        @Override
        public void recover(CellState cell, double[] records) {
            shell.recover(cell, records);
        }
    }
}
