/** Giving the model its materials, supports, loads and probes. */
package org.isopar.app.assign;
