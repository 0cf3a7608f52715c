/** From a meshed model to equations: sections, supports, numbering, loads and assembly. */
package org.isopar.assembly;
