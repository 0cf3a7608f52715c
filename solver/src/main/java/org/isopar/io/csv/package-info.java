/** Results as comma-separated values. */
package org.isopar.io.csv;
