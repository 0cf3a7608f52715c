/** Picks the reader or writer for a file. */
package org.isopar.io.formats;
