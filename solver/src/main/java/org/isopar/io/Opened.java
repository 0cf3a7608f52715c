package org.isopar.io;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.problem.Problem;

/** A model from a file, with what the user should know about how it was read. */
public record Opened(Model model, List<Problem> warnings) {
    /** Marks the model as only a part of its file, with an error for now and in its description for good. */
    public Opened without(String omitted, Collection<Problem> reasons) {
        String note = "The file was opened without " + omitted + ", so this model may answer differently.";
        return new Opened(
                Records.with(
                        model, "description", model.description() == null ? note : note + "\n" + model.description()),
                Stream.of(List.of(Problem.error(note)), reasons, warnings)
                        .<Problem>flatMap(Collection::stream)
                        .toList());
    }
}
