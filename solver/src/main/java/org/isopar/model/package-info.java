/**
 * The user's document as immutable records, and its checks.
 *
 * <p>The names of these records and their components are the keys of the {@code .isopar} file: renaming one changes the
 * format. A component may be left out of the file if it is nullable, a list or a flag.
 */
package org.isopar.model;
