package feynkrack.cli;

import feynkrack.error.InputException;
import feynkrack.tools.onelab.Client;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.CommandLine;

/** What Gmsh starts when the user presses Run. */
final class OnelabCommand implements Command {
    @Override
    public String name() {
        return "onelab";
    }

    @Override
    public String arguments() {
        return "NAME ADDRESS";
    }

    @Override
    public String summary() {
        return "Serve Gmsh's Run button. Gmsh starts this itself.";
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        List<String> words = line.getArgList();
        if (words.size() != 2) {
            throw new InputException("Gmsh starts this command itself, with a name and an address."
                    + " To give Gmsh a Run button for FeynKrack, use: feynkrack register");
        }
        Client.serve(words.get(0), words.get(1));
        return 0;
    }
}
