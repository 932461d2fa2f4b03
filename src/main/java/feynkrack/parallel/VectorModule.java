package feynkrack.parallel;

/**
 * The Vector API's module. Named on the command line, it slows every start and makes Java print a warning; so where
 * the jar's manifest allows, it is loaded only when first needed, as the JDK does with its own optional modules.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final boolean PRESENT = ModuleLayer.boot().findModule(NAME).isPresent() || load();

    private VectorModule() {}

    public static boolean present() {
        return PRESENT;
    }

    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException absentOrForbidden) {
            return false;
        }
    }
}
