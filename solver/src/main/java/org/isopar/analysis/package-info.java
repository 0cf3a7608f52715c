/** One class for each procedure, with progress and cancellation. */
package org.isopar.analysis;
