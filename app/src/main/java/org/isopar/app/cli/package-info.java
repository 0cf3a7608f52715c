/** The command line. It never starts JavaFX itself. */
package org.isopar.app.cli;
