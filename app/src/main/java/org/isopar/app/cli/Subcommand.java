package org.isopar.app.cli;

import java.util.concurrent.Callable;

/** A command that returns its exit status, or throws what the user should be told. */
abstract class Subcommand implements Callable<Integer> {
    final Console console;

    Subcommand(Console console) {
        this.console = console;
    }
}
