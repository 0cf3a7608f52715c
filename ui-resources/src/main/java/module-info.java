import org.jspecify.annotations.NullMarked;

/** The window's styles, icons, colour maps, texts and material library. */
@NullMarked
module org.isopar.resources {
    requires transitive org.jspecify;

    exports org.isopar.resources to
            org.isopar.app,
            org.isopar.solver;
}
