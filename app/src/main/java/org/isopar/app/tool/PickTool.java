package org.isopar.app.tool;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.display.Target;

/** Waits for a click on something, for an action that was asked for with nothing selected. */
public record PickTool(
        String id,
        String prompt,
        Session session,
        Interaction interaction,
        IntPredicate dimensions,
        Consumer<Target> picked)
        implements Tool {
    /**
     * Applies an action to the selection if that suits it, and otherwise to whatever suitable is clicked next.
     *
     * @param id the action, under whose id the texts have a prompt
     */
    public static void applyOrAsk(
            String id,
            Step step,
            Session session,
            Interaction interaction,
            IntPredicate dimensions,
            Consumer<List<String>> apply) {
        List<Item> selected =
                session.selection().stream().filter(Item::isTarget).toList();
        List<String> suitable = selected.stream()
                .filter(item -> item.kind() == Item.Kind.GROUP
                        || dimensions.test(item.kind().ordinal()))
                .map(Item::id)
                .toList();
        if (!suitable.isEmpty()) {
            session.setStep(step);
            interaction.stop();
            apply.accept(suitable);
            if (suitable.size() < selected.size()) {
                session.inform("That applies to " + describe(dimensions) + ", so " + (selected.size() - suitable.size())
                        + " of the selected things were left out.");
            }
            return;
        }
        interaction.start(
                step,
                new PickTool(id, "Click " + describe(dimensions) + ".", session, interaction, dimensions, target -> {
                    interaction.stop();
                    apply.accept(List.of(target.id()));
                }));
    }

    private static String describe(IntPredicate dimensions) {
        return IntStream.range(0, 4)
                .filter(dimensions)
                .limit(3)
                .mapToObj(List.of("a point", "an edge", "a face", "a body")::get)
                .collect(Collectors.joining(" or "));
    }

    @Override
    public Feedback move(Pointer pointer) {
        return under(pointer)
                .map(target -> Feedback.hovering(session.evaluation().targets().outline(target.id()), ""))
                .orElse(Feedback.NONE);
    }

    @Override
    public void press(Pointer pointer) {
        under(pointer).ifPresent(picked);
    }

    @Override
    public void finish() {
        interaction.stop();
    }

    private Optional<Target> under(Pointer pointer) {
        return session.evaluation().targets().pick(interaction.camera(), pointer.pixel(), dimensions);
    }
}
