package feynkrack.cli;

import feynkrack.io.paraview.States;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** Prints the script that completes commands, options, templates and states. The shell completes files itself. */
final class CompletionCommand implements Command {
    private static final String SCRIPT = """
            # Completion for feynkrack, made by: feynkrack completion
            _feynkrack() {
                local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words=
                case $COMP_CWORD:${COMP_WORDS[1]}:$before:$word in
            %s    esac
                COMPREPLY=($(compgen -W "$words" -- "$word"))
            }
            complete -o default -F _feynkrack feynkrack
            """;

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String arguments() {
        return "";
    }

    @Override
    public String summary() {
        return "Print the completion script for Bash.";
    }

    @Override
    public int execute(CommandLine line, Terminal terminal) throws IOException {
        List<String> names = Commands.all().stream().map(Command::name).toList();
        StringBuilder cases = new StringBuilder()
                .append(offer("1:-*", List.of("--help", "--version")))
                .append(offer("1:* | 2:help:*", names));
        for (Command command : Commands.all()) {
            List<String> options = new ArrayList<>(List.of("--debug", "--help"));
            for (Option option : command.options().getOptions()) {
                options.add("--" + option.getLongOpt());
            }
            cases.append(offer("*:" + command.name() + ":*:-*", options));
        }
        List<String> states =
                States.NAMES.stream().map(name -> name.replace(".pvsm", "")).toList();
        cases.append(offer("2:new:*", NewCommand.names())).append(offer("*:--state:*", states));
        terminal.out().print(SCRIPT.formatted(cases));
        return Main.DONE;
    }

    /** Leaves out what the shell would expand, which a template of the user's own may have in its name. */
    private static String offer(String pattern, Collection<String> words) {
        List<String> plain =
                words.stream().filter(word -> word.matches("[\\w.-]+")).toList();
        return "        " + pattern + ") words='" + String.join(" ", plain) + "' ;;\n";
    }
}
