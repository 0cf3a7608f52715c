/**
 * Sparse symmetric matrices and their direct solution; no finite elements.
 *
 * <p>A {@link org.isopar.linalg.SymmetricMatrix} holds pattern and values. A {@link org.isopar.linalg.SymbolicFactor}
 * is worked out once for a pattern: the order of elimination and the tree of dense fronts. An {@link
 * org.isopar.linalg.Ldlt} then factors any values on that pattern, and solves. {@link
 * org.isopar.linalg.Eigenpairs} finds the lowest roots of a pair of matrices with them.
 */
package org.isopar.linalg;
