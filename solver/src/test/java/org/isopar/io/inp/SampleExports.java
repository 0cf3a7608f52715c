package org.isopar.io.inp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.io.Opened;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** Exports a sample of the gallery, runs it in CalculiX, and compares that with Isopar on the same mesh. */
final class SampleExports {
    /** The bound that the project sets for agreement with another program. */
    static final double AGREES = 0.02;

    static final List<String> QUICK = List.of(
            "bracket",
            "cooks-panel",
            "domed-vessel",
            "hemisphere",
            "nafems-fv16",
            "nafems-le1",
            "nafems-le11",
            "pinched-cylinder",
            "plate-buckling",
            "plate-with-hole",
            "pratt-truss",
            "revolved-vessel",
            "round-plate",
            "scordelis-lo-roof",
            "thick-pressure-vessel",
            "twisted-beam");

    private static final Path GALLERY = Path.of("../samples");

    private SampleExports() {}

    static List<String> all() throws IOException {
        try (Stream<Path> files = Files.list(GALLERY)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".isopar"))
                    .map(name -> name.replace(".isopar", ""))
                    .sorted()
                    .toList();
        }
    }

    static Model model(String name) {
        return ModelFile.read(GALLERY.resolve(name + ".isopar"));
    }

    /** Whether it is written whole, and with nothing that only Abaqus has. */
    static boolean isExpressed(String name, Path folder) {
        try {
            Opened adapted = InpWriter.adapt(model(name));
            InpWriter.write(adapted.model(), folder.resolve("trial.inp"));
            return adapted.warnings().stream()
                    .noneMatch(each -> each.message().matches(".*(CalculiX has not|only the mesh).*"));
        } catch (InputException refused) {
            return false;
        }
    }

    static double error(String name, Path folder) {
        return error(name, PeerVersions.of(name, model(name)), folder);
    }

    static double error(String name, Model model, Path folder) {
        Model adapted = InpWriter.adapt(model).model();
        Path deck = folder.resolve("sample.inp");
        InpWriter.write(adapted, deck);
        double error = Printed.of(deck).error(Job.solve(adapted));
        System.out.println(name + " differs from CalculiX by " + Numbers.rounded(error, 2));
        return error;
    }
}
