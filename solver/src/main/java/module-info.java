import org.jspecify.annotations.NullMarked;

/** Everything in Isopar that computes. Only the package {@code org.isopar} is offered to other programs. */
@NullMarked
module org.isopar.solver {
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires ejml.core;
    requires ejml.ddense;
    requires org.locationtech.jts;
}
