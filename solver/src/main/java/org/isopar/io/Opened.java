package org.isopar.io;

import java.util.List;
import org.isopar.model.Model;
import org.isopar.problem.Problem;

/** A model from a file, with what the user should know about how it was read. */
public record Opened(Model model, List<Problem> warnings) {}
