/** JSON as Isopar reads and writes it: the {@code .isopar} file, its schema, and the command line's output. */
package org.isopar.io.json;
