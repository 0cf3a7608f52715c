/** The checks of a run, the error estimate, and studies of convergence and of parameters. */
package org.isopar.app.trust;
