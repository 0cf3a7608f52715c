package org.isopar.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.io.json.Json;
import org.isopar.model.Records;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "elements", description = "List the elements.")
final class ElementsCommand extends Subcommand {
    @Option(names = "--json", description = "Print a JSON array and nothing else.")
    private boolean json;

    ElementsCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        if (json) {
            console.out()
                    .print(Json.array(Catalogue.all().stream()
                                    .map(type -> Json.object()
                                            .put("name", type.name())
                                            .put("family", family(type))
                                            .put("nodes", type.shape().nodeCount())
                                            .put("rule", type.rule())
                                            .put("description", type.description())
                                            .put("weakness", type.weakness())
                                            .put("recommended", type.recommended())
                                            .put("source", type.source())))
                            .format());
        } else {
            console.table(Stream.concat(
                            Stream.of(List.of("name", "family", "nodes", "rule", "description")),
                            Catalogue.all().stream()
                                    .map(type -> List.of(
                                            type.name(),
                                            family(type),
                                            String.valueOf(type.shape().nodeCount()),
                                            type.rule(),
                                            type.description() + (type.recommended() ? "" : " (!)"))))
                    .toList());
            console.out().println("(!) locks or has spurious modes: for study, not for design");
        }
        return 0;
    }

    private static String family(ElementType type) {
        return Records.words(type.family().name(), "-");
    }
}
