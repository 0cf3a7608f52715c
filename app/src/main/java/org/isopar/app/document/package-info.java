/** The state that every feature of the window shares: the model with its history, the selection and the step. */
package org.isopar.app.document;
