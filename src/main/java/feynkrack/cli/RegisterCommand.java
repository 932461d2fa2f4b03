package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.run.Installation;
import feynkrack.tools.onelab.Registration;
import java.io.IOException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;

/** Enters FeynKrack among Gmsh's solvers. */
final class RegisterCommand implements Command {
    @Override
    public String name() {
        return "register";
    }

    @Override
    public String arguments() {
        return "";
    }

    @Override
    public String summary() {
        return "Give Gmsh a Run button for FeynKrack.";
    }

    @Override
    public Options options() {
        return new Options()
                .addOption(Arguments.flag("remove", "take FeynKrack out of Gmsh again"))
                .addOption(Arguments.valued("launcher", "FILE", "the program for Gmsh to start (default: this one)"));
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        if (!line.getArgList().isEmpty()) {
            throw new InputException(
                    "register takes no argument, but got " + String.join(", ", line.getArgList()) + ".");
        }
        Registration registration = Registration.of(System.getenv());
        if (line.hasOption("remove")) {
            terminal.out()
                    .println((registration.remove() ? "Removed FeynKrack from " : "FeynKrack is not in ")
                            + registration.file());
            return 0;
        }
        String launcher = line.getOptionValue("launcher");
        registration.add(launcher == null ? Installation.launcher() : Arguments.path(launcher));
        terminal.out().println("Added FeynKrack to the solvers in " + registration.file());
        terminal.out().println("Open a model with its case, and press Run: gmsh MODEL.geo case.toml");
        terminal.out().println("A Gmsh that is open now will undo this as it closes. If so, register again.");
        return 0;
    }
}
