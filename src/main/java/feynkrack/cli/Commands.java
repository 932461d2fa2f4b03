package feynkrack.cli;

import java.util.ArrayList;
import java.util.List;

/** The commands, in the order of --help. */
final class Commands {
    private Commands() {}

    static List<Command> all() {
        List<Command> commands = new ArrayList<>();
        commands.add(new RunCommand());
        commands.add(new CheckCommand());
        commands.add(new StudyCommand());
        commands.add(new CalibrateCommand());
        commands.add(new NewCommand());
        commands.add(new InfoCommand());
        commands.add(new InitCommand());
        commands.add(new ViewCommand());
        commands.add(new RenderCommand());
        commands.add(new ValidateCommand());
        commands.add(new RegisterCommand());
        commands.add(new OnelabCommand());
        commands.add(new CompletionCommand());
        return commands;
    }
}
