/** Element formulations, and the one {@link org.isopar.element.Catalogue} that describes them. */
package org.isopar.element;
