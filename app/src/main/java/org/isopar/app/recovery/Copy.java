package org.isopar.app.recovery;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The copy of one document's unsaved work: a folder, which the window that writes it keeps locked. Any thread may use it. */
final class Copy {
    private static final String MODEL = "model.isopar";
    private static final String ORIGIN = "origin.properties";

    private final Path folder;
    private @Nullable FolderLock lock;
    private boolean ended;

    private Copy(Path folder, @Nullable FolderLock lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** A copy that touches the disk only when it is first written. */
    static Copy in(Path store) {
        return new Copy(store.resolve(UUID.randomUUID().toString()), null);
    }

    /** The copies that no window holds, the newest first. */
    static List<Offer> abandoned(Path store) {
        try (Stream<Path> folders = Files.list(store)) {
            return folders.filter(folder -> Files.exists(folder.resolve(MODEL)))
                    .flatMap(folder -> offer(folder).stream())
                    .sorted(Comparator.comparing(Offer::written).reversed())
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    /** Takes a copy over, so that no other window can. */
    static Copy claim(Offer offer) {
        try {
            Optional<FolderLock> lock =
                    Files.exists(offer.folder().resolve(MODEL)) ? FolderLock.take(offer.folder()) : Optional.empty();
            return new Copy(
                    offer.folder(),
                    lock.orElseThrow(() -> new InputException("Another window has recovered or discarded "
                            + offer.origin().name() + ".")));
        } catch (IOException e) {
            throw new InputException("Cannot use " + offer.folder() + ": " + TextFiles.reason(e) + ".");
        }
    }

    Model read() {
        return ModelFile.read(folder.resolve(MODEL));
    }

    /** Does nothing once the copy has been removed, so that a late writer cannot bring it back. */
    void write(Model model, String name, @Nullable Path file) {
        String text = ModelFile.format(model);
        synchronized (this) {
            if (!ended) {
                prepare(name, file);
                TextFiles.write(folder.resolve(MODEL), writer -> writer.write(text));
            }
        }
    }

    /** Leaves the copy on the disk, for any window to take. */
    synchronized void release() {
        end(false);
    }

    synchronized void remove() {
        end(true);
    }

    private void prepare(String name, @Nullable Path file) {
        try {
            Files.createDirectories(folder);
            if (lock == null) {
                lock = FolderLock.take(folder).orElseThrow(() -> new IOException("it is in use"));
            }
        } catch (IOException e) {
            throw new InputException("Cannot write in " + folder.getParent() + ": " + TextFiles.reason(e) + ".");
        }
        if (!Files.exists(folder.resolve(ORIGIN))) {
            Origin.of(name, file).write(folder.resolve(ORIGIN));
        }
    }

    private void end(boolean removing) {
        FolderLock held = lock;
        ended = true;
        lock = null;
        if (held == null) {
            return;
        }
        try {
            try {
                // Without its model a folder is not offered, so that goes while the lock still holds.
                if (removing) {
                    Files.deleteIfExists(folder.resolve(MODEL));
                }
            } finally {
                held.release();
            }
            if (removing && Files.exists(folder)) {
                try (DirectoryStream<Path> rest = Files.newDirectoryStream(folder)) {
                    for (Path file : rest) {
                        Files.deleteIfExists(file);
                    }
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new InputException("Cannot clear " + folder + ": " + TextFiles.reason(e) + ".");
        }
    }

    private static Optional<Offer> offer(Path folder) {
        try {
            Optional<FolderLock> free = FolderLock.take(folder);
            if (free.isEmpty()) {
                return Optional.empty();
            }
            free.get().release();
            return Optional.of(new Offer(
                    folder,
                    origin(folder),
                    Files.getLastModifiedTime(folder.resolve(MODEL)).toInstant()));
        } catch (IOException removedMeanwhile) {
            return Optional.empty();
        }
    }

    /** The work is worth offering even if its name is lost. */
    private static Origin origin(Path folder) {
        try {
            return Origin.read(folder.resolve(ORIGIN));
        } catch (IOException | IllegalArgumentException | InputException damaged) {
            return Origin.of("Untitled", null);
        }
    }
}
