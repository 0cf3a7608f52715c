package org.isopar.units;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says what the {@link Expression} in a record's component measures. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Measures {
    Quantity value();

    /** What the expression may depend on besides parameters. */
    Variables of() default Variables.NONE;
}
