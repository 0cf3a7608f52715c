package org.isopar.app.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.isopar.analysis.Snapshot;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.platform.Background;
import org.isopar.app.solve.SolveViewModel;
import org.isopar.result.Frame;
import org.isopar.result.Results;

/** Which frame is looked at, and the playing of them. Until one is chosen, it follows a run as it grows. */
public final class FramesViewModel {
    private static final double TICK = 0.04;

    /** A history plays in about this many seconds, unless that would leave less than a tick or a fifth of one to a frame. */
    private static final double PLAYING_TIME = 4;

    /** A mode swings once in so many ticks. */
    private static final int SWING = 32;

    private final Session session;
    private final SolveViewModel solver;
    private final Background background;
    private int step;
    private int number;
    private int phase;
    private boolean playing;
    private Optional<Frame> mechanism = Optional.empty();
    private BooleanSupplier drawing = () -> false;
    private Runnable stopTimer = () -> {};

    public FramesViewModel(Session session, SolveViewModel solver, Background background) {
        this.session = session;
        this.solver = solver;
        this.background = background;
        session.onChange(this::playMechanism);
    }

    public void register(Actions actions) {
        BooleanSupplier several = () -> frames().size() > 1;
        actions.add("previousFrame", several, () -> move(-1));
        actions.add("nextFrame", several, () -> move(1));
        actions.add("play", () -> solver.solved().isPresent(), () -> playing, this::togglePlaying);
    }

    /** Playing waits while this is true, so that no frame is skipped. */
    void waitWhile(BooleanSupplier busy) {
        drawing = busy;
    }

    public void reset() {
        stop();
        step = 0;
    }

    /** The results, looking at the chosen frame. A choice outlives a new run of load cases or modes, if that has it too. */
    public Optional<Results> results() {
        return solver.solved()
                .map(SolveViewModel.Solved::results)
                .map(all -> all.frames().stream()
                        .filter(frame -> frame.step() == step && frame.number() == number)
                        .findFirst()
                        .map(all::at)
                        .orElse(all));
    }

    /** Those of all steps. */
    public List<Frame> frames() {
        return solver.solved().map(solved -> solved.results().frames()).orElse(List.of());
    }

    public int index() {
        return results().map(shown -> frames().indexOf(shown.frame())).orElse(0);
    }

    public void choose(Frame frame) {
        step = frame.step();
        number = frame.number();
        session.setStep(Step.RESULTS);
    }

    /** Lets go of a frame of a history, so that the next run is watched as it grows. */
    public void follow() {
        if (results().filter(shown -> !swings(shown.frame())).isPresent()) {
            reset();
        }
    }

    public boolean isPlaying() {
        return playing;
    }

    /** What the displacements are multiplied by, while a mode swings or a load case pulses. */
    public double swing() {
        Frame frame = results().map(Results::frame).orElse(null);
        double cosine = Math.cos(2 * Math.PI * phase / SWING);
        return frame == null || !playing || !swings(frame) ? 1 : frame.measure().isMode() ? cosine : (1 + cosine) / 2;
    }

    /** The frame in words, with its step if there are several. */
    public String caption() {
        return results()
                .map(shown -> (shown.steps().size() > 1 ? shown.step().step().name() + "  ·  " : "")
                        + String.join(
                                "  ·  ", shown.frame().caption(shown.model().units())))
                .orElse("");
    }

    /** A mechanism swings as soon as it is found, and whatever takes its place starts at rest. */
    private void playMechanism() {
        Optional<Frame> now = solver.solved()
                .map(solved -> solved.results().frame())
                .filter(frame -> frame.measure() == Snapshot.Measure.MECHANISM);
        if (!now.equals(mechanism)) {
            mechanism = now;
            reset();
            now.ifPresent(frame -> togglePlaying());
        }
    }

    private static boolean swings(Frame frame) {
        return frame.measure().isMode() || frame.measure() == Snapshot.Measure.CASE;
    }

    private void move(int by) {
        List<Frame> frames = frames();
        choose(frames.get(Math.floorMod(index() + by, frames.size())));
    }

    private void togglePlaying() {
        boolean starts = !playing;
        stop();
        playing = starts;
        session.setStep(Step.RESULTS);
        if (starts) {
            stopTimer = background.after(TICK, this::tick);
        }
    }

    private void stop() {
        stopTimer.run();
        playing = false;
        phase = 0;
    }

    private void tick() {
        Results shown = results().filter(each -> session.step() == Step.RESULTS).orElse(null);
        if (shown == null) {
            stop();
            session.changed();
            return;
        }
        List<Frame> history = shown.steps().stream()
                .filter(each -> each.measure() == shown.frame().measure())
                .flatMap(each -> each.frames().stream())
                .toList();
        boolean swings = swings(shown.frame());
        stopTimer = background.after(
                swings ? TICK : Math.max(TICK, Math.min(0.2, PLAYING_TIME / history.size())), this::tick);
        if (drawing.getAsBoolean()) {
            return;
        }
        if (swings) {
            phase = (phase + 1) % SWING;
            session.changed();
        } else {
            choose(history.get((history.indexOf(shown.frame()) + 1) % history.size()));
        }
    }
}
