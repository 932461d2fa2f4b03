package feynkrack.tools.onelab;

import feynkrack.api.StepFields;
import feynkrack.io.paraview.ColourMap;
import feynkrack.mesh.Elements;
import feynkrack.mesh.Mesh;
import feynkrack.post.crack.Crack;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Damage and the crack as Gmsh views (.pos). They carry their own coordinates, so they outlast a remeshing. */
final class Views {
    /** A solid shows only the cells with more damage than this, so that they are seen inside it. */
    private static final double SHOWN = 0.1;

    private static final int COLOURS = 64;
    private static final String LAST = "View[PostProcessing.NbViews - 1].";

    private Views() {}

    /** Shows separation in place of damage where the two differ. */
    static void write(OutputStream stream, Mesh mesh, StepFields fields, Crack crack) throws IOException {
        double[] damage = fields.nodalSeparation();
        ColourMap colours = Arrays.equals(damage, fields.nodalDamage()) ? ColourMap.DAMAGE : ColourMap.SEPARATION;
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        boolean solid = mesh.dimension() == 3;
        if (!crack.isEmpty()) {
            out.write("View \"Crack opening\" {\n");
            for (int first = 0; first < crack.pieces().length; first += crack.dimension()) {
                int[] points = Arrays.copyOfRange(crack.pieces(), first, first + crack.dimension());
                element(out, solid ? "ST" : "SL", points, crack.points(), crack.opening());
            }
            end(out, ColourMap.OPENING);
            out.write(LAST + "LineWidth = 3;\n" + LAST + "Visible = 0;\n");
        }
        out.write("View \"" + colours.title() + "\" {\n");
        Elements cells = mesh.cells();
        double least = solid ? Math.min(SHOWN, Arrays.stream(damage).max().orElse(0)) : 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            int corners = cells.types()[cell].corners();
            int[] nodes = Arrays.copyOfRange(cells.nodes(), cells.start()[cell], cells.start()[cell] + corners);
            if (!solid || Arrays.stream(nodes).anyMatch(node -> damage[node] >= least)) {
                element(out, kind(solid, corners), nodes, mesh.coordinates(), damage);
            }
        }
        end(out, colours);
        out.write(LAST + "RangeType = 2;\n" + LAST + "CustomMin = 0;\n" + LAST + "CustomMax = 1;\n");
        out.write(LAST + "SaturateValues = 1;\n" + LAST + "Light = " + (solid ? 1 : 0) + ";\n");
        out.write("Mesh.SurfaceEdges = 0;\nMesh.VolumeEdges = 0;\n");
        out.flush();
    }

    private static String kind(boolean solid, int corners) {
        return switch (corners) {
            case 3 -> "ST";
            case 4 -> solid ? "SS" : "SQ";
            case 5 -> "SY";
            case 6 -> "SI";
            default -> "SH";
        };
    }

    private static void element(Writer out, String kind, int[] nodes, double[] coordinates, double[] values)
            throws IOException {
        out.write(kind);
        for (int i = 0; i < 3 * nodes.length; i++) {
            out.write((i == 0 ? "(" : ",") + coordinates[3 * nodes[i / 3] + i % 3]);
        }
        for (int i = 0; i < nodes.length; i++) {
            out.write((i == 0 ? "){" : ",") + (float) values[nodes[i]]);
        }
        out.write("};\n");
    }

    private static void end(Writer out, ColourMap map) throws IOException {
        out.write("};\n" + LAST + "ColorTable = {");
        for (int i = 0; i < COLOURS; i++) {
            int colour = map.colour(i / (COLOURS - 1.0));
            out.write(
                    (i == 0 ? "{" : ",{") + (colour >> 16) + "," + ((colour >> 8) & 255) + "," + (colour & 255) + "}");
        }
        out.write("};\n");
    }
}
