package org.isopar.app.platform;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.concurrent.Task;
import javafx.util.Duration;
import org.isopar.progress.Progress;

/** Runs each piece of work as a JavaFX task on a thread of its own. */
public final class FxBackground implements Background {
    @Override
    public <T> Runnable start(
            Function<Progress, T> work, Listener listener, Consumer<T> done, Consumer<Throwable> failed) {
        Reporting<T> task = new Reporting<>(work);
        AtomicBoolean wanted = new AtomicBoolean(true);
        InvalidationListener report = changed -> {
            if (wanted.get() && !task.isDone()) {
                listener.progress(task.getMessage(), task.getProgress());
            }
        };
        task.messageProperty().addListener(report);
        task.progressProperty().addListener(report);
        task.setOnSucceeded(event ->
                Optional.of(task.getValue()).filter(value -> wanted.get()).ifPresent(done));
        task.setOnFailed(event ->
                Optional.of(task.getException()).filter(failure -> wanted.get()).ifPresent(failed));
        Thread thread = new Thread(task, "isopar-background");
        thread.setDaemon(true);
        thread.start();
        return () -> {
            wanted.set(false);
            task.cancel(false);
        };
    }

    @Override
    public void post(Runnable action) {
        Platform.runLater(action);
    }

    @Override
    public Runnable after(double seconds, Runnable action) {
        PauseTransition pause = new PauseTransition(Duration.seconds(seconds));
        pause.setOnFinished(event -> action.run());
        pause.play();
        return pause::stop;
    }

    private static final class Reporting<T> extends Task<T> implements Progress {
        private final Function<Progress, T> work;

        Reporting(Function<Progress, T> work) {
            this.work = work;
        }

        @Override
        protected T call() {
            return work.apply(this);
        }

        @Override
        public void stage(String name) {
            updateMessage(name);
            updateProgress(-1, 1);
        }

        @Override
        public void fraction(double done) {
            updateProgress(Math.rint(100 * done), 100);
        }
    }
}
