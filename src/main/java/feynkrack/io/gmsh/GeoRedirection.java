package feynkrack.io.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites a script, line for line, so that it can run from a scratch folder and writes only there.
 *
 * <p>Names of files may be computed, so Gmsh itself works out each one's stand-in: the scratch folder, the real folder
 * with its separators flattened, {@link #MARK} and the file's name. Writing goes to the stand-in. Reading takes the
 * stand-in if there is one, and else the real file. Paths reach Gmsh through the environment, never as its code.
 */
final class GeoRedirection {
    /** The variable that holds the scratch folder, with a separator at its end. */
    static final String SCRATCH = "FEYNKRACK_SCRATCH";

    /** The variable that holds the path of the .geo that is meshed. */
    static final String MODEL = "FEYNKRACK_MODEL";

    /** The file in which a script leaves the stand-in and the path of another that has no copy yet, before it exits. */
    static final String WANTED = "wanted";

    static final String MARK = "#";

    private static final List<String> SEPARATORS = List.of("/", "\\", ":", MARK);
    private static final String WRITE = "Save\\s++View\\s*+\\[[^;\\]]*+]|(?:Save|Print|CreateDir)\\b(?!\\s*+[.=\\[~])";
    private static final String LOAD = "(?:Include|Merge|MergeWithBoundingBox)\\b(?!\\s*+[.=\\[~])";
    private static final String READ = "(?:ShapeFromFile|ListFromFile|FileExists|FixRelativePath)\\s*+[(\\[]";
    private static final Pattern SITE = Pattern.compile("(?<![\\w.])(?:(?<write>" + WRITE + ")|(?<load>" + LOAD
            + ")|(?<read>" + READ + ")|(?<printf>Printf\\s*+[(\\[])|(?<mesh>Mesh\\b(?=\\s*+[\\w(]))"
            + "|(?<field>Field\\s*+\\[[^;\\]]*+]\\s*+\\.\\s*+FileName\\s*+=)"
            + "|(?<own>(?:CurrentDirectory|CurrentDir|CurrentFileName|General\\.FileName)\\b(?!\\s*+=)))");
    private static final Pattern TO_FILE = Pattern.compile("\\s*+>>?+");

    private final String text;
    private final String code;
    private final String variable;
    private final String beforeMeshing;

    /**
     * Takes a script's text.
     *
     * @param variable the variable that holds the script's path
     * @param beforeMeshing statements to put before each Mesh statement
     */
    GeoRedirection(String text, String variable, String beforeMeshing) {
        this.text = text;
        this.variable = variable;
        this.beforeMeshing = beforeMeshing;
        code = GeoScript.code(text);
    }

    /** Whether {@linkplain GeoScript#code code} writes a file. */
    static boolean writes(String code) {
        for (Matcher site = SITE.matcher(code); site.find(); ) {
            if (site.group("write") != null || (site.group("printf") != null && target(code, site.end()) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** Whether code has a Mesh statement. */
    static boolean meshes(String code) {
        return has(code, "mesh");
    }

    /** Whether code reads a file. */
    static boolean reads(String code) {
        return has(code, "load") || has(code, "read") || has(code, "field");
    }

    private static boolean has(String code, String kind) {
        for (Matcher site = SITE.matcher(code); site.find(); ) {
            if (site.group(kind) != null) {
                return true;
            }
        }
        return false;
    }

    /** The name of a file's stand-in, as Gmsh will work it out. */
    static String standIn(Path file) throws IOException {
        String folder = file.toAbsolutePath().resolveSibling("").toRealPath().toString();
        for (String separator : SEPARATORS) {
            folder = folder.replace(separator, "_");
        }
        return folder + MARK + MshReader.name(file);
    }

    String rewritten() {
        return rewritten(0, text.length());
    }

    private String rewritten(int from, int to) {
        StringBuilder out = new StringBuilder();
        Matcher site = SITE.matcher(code).useTransparentBounds(true);
        int at = from;
        while (site.region(at, to).find()) {
            out.append(text, at, site.start());
            at = rewrite(site, to, out);
        }
        return out.append(text, at, to).toString();
    }

    /** Appends what stands for a site, and returns where the text goes on. */
    private int rewrite(Matcher site, int limit, StringBuilder out) {
        int from = site.group("printf") != null ? target(code, site.end()) : site.end();
        int to = site.group("read") != null ? closing(code, from) : code.indexOf(';', from);
        if (site.group("own") != null) {
            out.append(own(site.group()));
            return site.end();
        }
        if (site.group("mesh") != null || from < 0 || to < 0 || to > limit) {
            out.append(site.group("mesh") != null ? beforeMeshing : "").append(text, site.start(), site.end());
            return site.end();
        }
        String given = GeoScript.oneLine(rewritten(from, to));
        String real = absolute(given);
        String standIn = standIn(real);
        String source = "StrChoice(FileExists(" + standIn + "), " + standIn + ", " + real + ")";
        if (site.group("load") != null) {
            out.append(demand(site.group().equals("Include"), real, standIn));
        }
        out.append(text, site.start(), site.end())
                .append(rewritten(site.end(), from))
                .append(' ');
        if (site.group("field") != null) {
            // Older releases look for a field's file in the working folder.
            out.append("StrChoice(FileExists(" + source + "), " + source + ", " + given + ")");
        } else if (site.group().startsWith("FixRelativePath")) {
            out.append(real);
        } else {
            out.append(site.group("write") != null || site.group("printf") != null ? standIn : source);
        }
        out.append(code.substring(from, to).replaceAll("[^\n]", ""));
        return to;
    }

    private String own(String word) {
        return switch (word) {
            case "General.FileName" -> environment(MODEL);
            case "CurrentFileName" -> "StrRelative(" + environment(variable) + ")";
            default -> "DirName(" + environment(variable) + ")";
        };
    }

    /** Statements that stop Gmsh where it would run a script that has not been rewritten. */
    private static String demand(boolean included, String real, String standIn) {
        String wanted = "StrCat(" + environment(SCRATCH) + ", \"" + WANTED + "\")";
        String script = included ? "1" : "StrFind(LowerCase(StrRelative(" + real + ")), \".geo\")";
        return "If (" + script + " && FileExists(" + real + ") && !FileExists(" + standIn + ")) Printf(" + standIn
                + ") > " + wanted + "; Printf(" + real + ") >> " + wanted + "; Exit; EndIf ";
    }

    private String absolute(String name) {
        String padded = "StrCat(" + name + ", \"  \")";
        return "StrChoice(StrFind(\"/\\\", StrSub(" + padded + ", 0, 1)) || !StrCmp(StrSub(" + padded
                + ", 1, 1), \":\"), " + name + ", StrCat(DirName(" + environment(variable) + "), " + name + "))";
    }

    private static String standIn(String path) {
        String folder = "AbsolutePath(StrCat(DirName(" + path + "), \".\"))";
        for (String separator : SEPARATORS) {
            folder = "StrReplace(" + folder + ", \"" + separator + "\", \"_\")";
        }
        return "StrCat(" + environment(SCRATCH) + ", " + folder + ", \"" + MARK + "\", StrRelative(" + path + "))";
    }

    /** The expression for the value of an environment variable. */
    static String environment(String name) {
        return "GetEnv(\"" + name + "\")";
    }

    /** Where the name of a Printf's file starts, given where its arguments do; -1 if it has none. */
    private static int target(String code, int arguments) {
        int end = closing(code, arguments);
        Matcher arrow = TO_FILE.matcher(code);
        return end >= 0 && arrow.region(end + 1, code.length()).lookingAt() ? arrow.end() : -1;
    }

    /** The bracket that closes the one before a place, or -1. */
    private static int closing(String code, int from) {
        for (int at = from, depth = 1; at < code.length(); at++) {
            char c = code.charAt(at);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
