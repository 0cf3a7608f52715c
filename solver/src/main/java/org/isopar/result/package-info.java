/** What a solution means: recovered stresses, named fields and probes. */
package org.isopar.result;
