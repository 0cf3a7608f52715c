package org.isopar.app.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isopar.io.json.Json;
import org.isopar.samples.VerificationCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Run the problems with known answers.")
final class VerifyCommand extends Subcommand {
    @Option(names = "--json", description = "Print a JSON array and nothing else.")
    private boolean json;

    VerifyCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        List<VerificationCase.Outcome> outcomes =
                VerificationCase.run(VerificationCase.all()).toList();
        if (json) {
            console.out()
                    .print(Json.array(outcomes.stream()
                                    .map(outcome -> Json.object()
                                            .put("case", outcome.subject().name())
                                            .put("element", outcome.element())
                                            .put("source", outcome.subject().source())
                                            .put("reference", outcome.subject().reference())
                                            .put("result", outcome.result())
                                            .put("error", outcome.share())
                                            .put("matches", outcome.matches())
                                            .put(
                                                    "note",
                                                    Objects.requireNonNullElse(
                                                            outcome.subject().note(), ""))))
                            .format());
        } else {
            console.table(Stream.concat(
                            Stream.of(VerificationCase.Outcome.COLUMNS),
                            outcomes.stream().map(VerificationCase.Outcome::row))
                    .toList());
        }
        return outcomes.stream().allMatch(VerificationCase.Outcome::isAccountedFor) ? 0 : IsoparCommand.FAILED;
    }
}
