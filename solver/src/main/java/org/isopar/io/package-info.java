/** Files: one subpackage for each format, and what they share. */
package org.isopar.io;
