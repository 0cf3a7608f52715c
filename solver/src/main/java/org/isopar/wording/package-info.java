/** The words that the window and the report have for a model's parts. */
package org.isopar.wording;
