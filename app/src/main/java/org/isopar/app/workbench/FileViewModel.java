package org.isopar.app.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.assign.FieldActions;
import org.isopar.app.document.Document;
import org.isopar.app.document.Evaluation;
import org.isopar.app.document.Page;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.platform.Background;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.platform.Settings;
import org.isopar.app.recovery.Offer;
import org.isopar.app.recovery.RecoveryViewModel;
import org.isopar.app.sketch.SketchViewModel;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Sketch;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.io.dxf.DxfReader;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.ModelFile;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.samples.Lessons;
import org.isopar.samples.Sample;
import org.isopar.units.UnitSystem;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** New, open and save, and the question before unsaved work is lost. */
public final class FileViewModel {
    private static final int MOST_RECENT = 8;

    private final Session session;
    private final Document document;
    private final Dialogs dialogs;
    private final Background background;
    private final Settings settings;
    private final RecoveryViewModel recovery;
    private final Runnable opened;
    private boolean hasModel;
    private boolean onStartPage = true;

    /** {@code opened} is run each time another model has been put in the window. */
    FileViewModel(
            Session session,
            Dialogs dialogs,
            Background background,
            Settings settings,
            RecoveryViewModel recovery,
            Runnable opened) {
        this.recovery = recovery;
        this.session = session;
        this.document = session.document();
        this.dialogs = dialogs;
        this.background = background;
        this.settings = settings;
        this.opened = opened;
    }

    void register(Actions actions) {
        actions.add("startPage", () -> showStartPage(true));
        actions.add("backToModel", () -> hasModel && onStartPage, () -> showStartPage(false));
        actions.add(
                "open",
                () -> dialogs.chooseFileToOpen("Open a model", Formats.readable())
                        .ifPresent(file -> open(file, () -> {})));
        actions.add("save", () -> hasModel, this::save);
        actions.add("saveAs", () -> hasModel, this::saveAs);
        actions.add("quit", this::quit);
        actions.addList(
                "new.kinds",
                () -> Arrays.stream(ModelKind.values())
                        .map(kind -> Action.of(
                                        "new." + kind.name(),
                                        kind.label(),
                                        Texts.help("ModelKind." + kind.name()),
                                        () -> create(kind))
                                .withIcon("kind." + kind.name()))
                        .toList());
        actions.addList(
                "new.fields",
                () -> Arrays.stream(Physics.values())
                        .map(physics -> Action.of(
                                        "new." + physics.name(),
                                        Texts.label(physics),
                                        Texts.help("Physics." + physics.name()),
                                        () -> create(FieldActions.start(physics, newUnits())))
                                .withIcon("kind." + physics.name()))
                        .toList());
        actions.addList(
                "recent.files",
                () -> recent().stream()
                        .map(file -> Action.of(
                                "recent " + file,
                                String.valueOf(file.getFileName()),
                                file.toString(),
                                () -> open(file, () -> {})))
                        .toList());
        actions.addList("samples.all", () -> opening(Gallery.cards()));
        actions.addList("lessons.all", () -> opening(Gallery.lessons()));
        Map.of("previousLesson", -1, "nextLesson", 1)
                .forEach((id, step) -> actions.add(
                        id,
                        () -> neighbour(step).isPresent(),
                        () -> neighbour(step).ifPresent(this::open)));
    }

    private List<Action> opening(List<Gallery.Card> cards) {
        return cards.stream()
                .map(card -> Action.of("sample." + card.sample().name(), card.title(), "", () -> open(card.sample())))
                .toList();
    }

    /** The bundled lesson so many after the one that is open. */
    private Optional<Sample> neighbour(int step) {
        List<String> names = session.model().lesson() == null || onStartPage ? List.of() : Lessons.names();
        int own = names.indexOf(document.name());
        return Optional.of(own + step)
                .filter(index -> own >= 0 && index >= 0 && index < names.size())
                .map(names::get)
                .map(Lessons::named);
    }

    /** Adds the actions that bring a drawing into the open model, and take its mesh out. */
    void registerExchange(Actions actions, SketchViewModel sketch, Runnable imported) {
        actions.add(
                "importDxf",
                sketch::canSketch,
                () -> dialogs.chooseFileToOpen("Import a drawing", List.of("dxf"))
                        .ifPresent(file -> {
                            Model before = session.model();
                            Sketch into = sketch.layout().sketch();
                            background.start(
                                    progress -> DxfReader.into(
                                            before.withGeometry(
                                                    before.geometry().with(into)),
                                            into.id(),
                                            file),
                                    Background.Listener.NONE,
                                    read -> {
                                        if (before.equals(session.model())) {
                                            document.edit("import " + file.getFileName(), model -> read.model());
                                            session.setStep(Step.SKETCH);
                                            imported.run();
                                            mention(read.warnings());
                                        } else {
                                            session.inform(
                                                    "The model changed while the drawing was being read, so it was not imported. Import it again.");
                                        }
                                    },
                                    session::report);
                        }));
        addExport(actions, "exportMesh", "Export as a deck", "inp");
        addExport(actions, "exportGmsh", "Export as a Gmsh mesh", "msh");
    }

    private void addExport(Actions actions, String id, String title, String extension) {
        actions.add(
                id,
                () -> session.evaluation().hasBody(),
                () -> dialogs.chooseFileToSave(title, document.name() + "." + extension)
                        .ifPresent(chosen -> {
                            Path file = ending(chosen, extension);
                            Model model = session.model();
                            background.start(
                                    progress -> {
                                        Opened adapted = Formats.adapt(model, file);
                                        Formats.modelWriter(file).accept(adapted.model());
                                        return Stream.concat(
                                                        Stream.of(Problem.warning("Wrote " + file + ".")),
                                                        adapted.warnings().stream())
                                                .toList();
                                    },
                                    Background.Listener.NONE,
                                    this::mention,
                                    session::report);
                        }));
    }

    public boolean isOnStartPage() {
        return onStartPage;
    }

    public String windowTitle() {
        return hasModel ? document.name() + (document.isModified() ? " •" : "") + " – Isopar" : "Isopar";
    }

    /** The units that a new model gets. */
    public UnitSystem newUnits() {
        return Arrays.stream(UnitSystem.values())
                .filter(units -> units.name().equals(settings.get("units", "")))
                .findFirst()
                .orElse(UnitSystem.MM_N_MPA);
    }

    public void setNewUnits(UnitSystem units) {
        settings.put("units", units.name());
    }

    public void create(ModelKind kind) {
        create(Model.empty(kind, newUnits()));
    }

    private void create(Model model) {
        if (mayDiscard()) {
            show(Evaluation.of(model, null), "Untitled", null, Step.SKETCH);
        }
    }

    public void open(Sample sample) {
        if (mayDiscard()) {
            Model model = sample.model();
            show(Evaluation.of(model, null), sample.name().replaceFirst(".*/", ""), null, Step.CONDITIONS);
            Optional.ofNullable(model.description())
                    .filter(text -> model.lesson() == null)
                    .ifPresent(session::inform);
        }
    }

    /** Reads a file in the background. One that cannot be read leaves the open model as it is. */
    public void open(Path file, Runnable then) {
        background.start(
                progress -> {
                    Opened read = Formats.salvage(file);
                    return Map.entry(read.warnings(), Evaluation.of(read.model(), null));
                },
                Background.Listener.NONE,
                read -> {
                    if (mayDiscard()) {
                        Model model = read.getValue().model();
                        show(
                                read.getValue(),
                                stem(file),
                                TextFiles.extension(file).equals("isopar") ? file : null,
                                firstStep(model));
                        remember(file);
                        mention(read.getKey());
                        // A part of a deck is not solved unasked.
                        if (read.getKey().stream().noneMatch(Problem::isError)) {
                            then.run();
                        }
                    }
                },
                session::report);
    }

    /** Opens work that an earlier run did not save. */
    public void recover(Offer offer) {
        recovery.recover(offer, (work, name, file) -> {
            boolean may = mayDiscard();
            if (may) {
                show(work, name, file, firstStep(work.model()));
            }
            return may;
        });
    }

    private static Step firstStep(Model model) {
        return model.supports().isEmpty() && model.explicitMesh() == null ? Step.SKETCH : Step.CONDITIONS;
    }

    public void quit() {
        if (mayDiscard()) {
            recovery.close();
            dialogs.closeWindow();
        }
    }

    private boolean mayDiscard() {
        if (!document.isModified()) {
            return true;
        }
        Dialogs.Answer answer = dialogs.askToSave(document.name());
        if (answer == Dialogs.Answer.SAVE) {
            session.attempt(this::save);
        }
        return answer == Dialogs.Answer.DISCARD || !document.isModified();
    }

    private void save() {
        document.file().ifPresentOrElse(this::write, this::saveAs);
    }

    private void saveAs() {
        dialogs.chooseFileToSave("Save the model", document.name() + ".isopar")
                .ifPresent(chosen -> write(ending(chosen, "isopar")));
    }

    private static Path ending(Path chosen, String extension) {
        Path file = TextFiles.extension(chosen).equals(extension)
                ? chosen
                : chosen.resolveSibling(chosen.getFileName() + "." + extension);
        // The chooser asked about overwriting the name that it was given, not this one.
        if (!file.equals(chosen) && Files.exists(file)) {
            throw new InputException(file + " exists already. To replace it, choose it by its whole name.");
        }
        return file;
    }

    private void mention(List<Problem> warnings) {
        if (!warnings.isEmpty()) {
            session.inform(warnings.stream().map(Problem::message).collect(Collectors.joining("\n")));
        }
    }

    private void write(Path file) {
        ModelFile.write(document.committed(), file);
        document.markSaved(stem(file), file);
        remember(file);
        session.changed();
    }

    private void show(Evaluation evaluation, String name, @Nullable Path file, Step step) {
        hasModel = true;
        onStartPage = false;
        session.noticeProperty().set(null);
        session.select(List.of());
        session.setStep(step);
        document.load(evaluation, name, file);
        opened.run();
        session.changed();
    }

    private void showStartPage(boolean show) {
        onStartPage = show;
        recovery.lookAgain();
        session.setPage(session.page() == Page.LAB ? Page.MODEL : session.page());
    }

    private List<Path> recent() {
        return settings.get("recent", "")
                .lines()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    private void remember(Path file) {
        settings.put(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
