/**
 * What Isopar offers to programs: open or build a model, set its parameters, solve it and read the results. This
 * package keeps working from release to release. No other package does.
 */
package org.isopar;
