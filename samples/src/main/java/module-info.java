import org.jspecify.annotations.NullMarked;

/** The sample models, and the verification suite that runs them against known answers. */
@NullMarked
module org.isopar.samples {
    requires transitive org.isopar.solver;

    exports org.isopar.samples to
            org.isopar.app;

    opens org.isopar.samples to
            org.isopar.solver;
}
