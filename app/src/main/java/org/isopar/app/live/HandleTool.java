package org.isopar.app.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.isopar.app.document.Session;
import org.isopar.app.sketch.Drag;
import org.isopar.app.tool.Feedback;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.Pointer;
import org.isopar.app.tool.Tool;
import org.isopar.display.Outline;
import org.isopar.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** Drags the handle that it is pressed on. */
final class HandleTool implements Tool {
    private static final double REACH = 10;

    private final Session session;
    private final Interaction interaction;
    private final Supplier<List<Handle>> handles;
    private @Nullable Drag drag;

    HandleTool(Session session, Interaction interaction, Supplier<List<Handle>> handles) {
        this.session = session;
        this.interaction = interaction;
        this.handles = handles;
    }

    /** Elsewhere the mouse goes on turning the model. */
    boolean wantsTheMouse() {
        return drag != null || interaction.cursor().flatMap(this::under).isPresent();
    }

    @Override
    public String id() {
        return "live";
    }

    @Override
    public String prompt() {
        return "";
    }

    @Override
    public Feedback move(Pointer pointer) {
        return under(pointer.pixel())
                .map(handle -> Feedback.hovering(new Outline(List.of(handle.at()), List.of(), List.of()), ""))
                .orElse(Feedback.NONE);
    }

    @Override
    public void press(Pointer pointer) {
        drag = under(pointer.pixel())
                .flatMap(handle -> handle.drag().apply(pointer.pixel()))
                .orElse(null);
    }

    @Override
    public Feedback drag(Pointer pointer) {
        return drag == null ? Feedback.NONE : drag.show(pointer.pixel());
    }

    @Override
    public void release(Pointer pointer) {
        Optional<Drag> dropped = Optional.ofNullable(drag);
        drag = null;
        dropped.ifPresent(Drag::drop);
    }

    @Override
    public boolean abandon() {
        boolean any = drag != null;
        drag = null;
        session.document().preview(model -> model);
        return any;
    }

    private Optional<Handle> under(Vec2 pixel) {
        ToDoubleFunction<Handle> distance =
                handle -> interaction.camera().project(handle.at()).distance(pixel);
        return handles.get().stream()
                .filter(handle -> distance.applyAsDouble(handle) <= REACH)
                .min(Comparator.comparingDouble(distance));
    }
}
