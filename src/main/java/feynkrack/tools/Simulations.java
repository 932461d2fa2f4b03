package feynkrack.tools;

import feynkrack.api.Simulation;
import feynkrack.io.casefile.CaseFile;
import feynkrack.run.JobSettings;
import feynkrack.run.MeshSource;
import java.lang.reflect.Constructor;

/**
 * Hands the API a case that a command has already read and edited, so that errors still name the user's own lines.
 * The constructor that takes it is not public, because its type is not promised to last.
 */
public final class Simulations {
    private Simulations() {}

    public static Simulation of(CaseFile caseFile) {
        return of(JobSettings.of(caseFile));
    }

    /** On the case's mesh, which is already loaded. */
    public static Simulation of(CaseFile caseFile, MeshSource mesh) {
        return of(JobSettings.of(caseFile).withMesh(mesh));
    }

    private static Simulation of(JobSettings settings) {
        try {
            Constructor<Simulation> constructor = Simulation.class.getDeclaredConstructor(JobSettings.class);
            constructor.setAccessible(true);
            return constructor.newInstance(settings);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Simulation has no constructor from JobSettings", e);
        }
    }
}
