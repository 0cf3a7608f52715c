/** The way from a model to its results, which the window, the command line and the API all take. */
package org.isopar.job;
