package feynkrack.paraview;

import feynkrack.crack.Vec;

/** One render view of a state: white, in parallel projection, with its subject above a legend. */
final class Stage {
    private static final int HEIGHT = 1000;
    private static final double LEGEND_SHARE = 0.15;
    private static final int FONT = 22;
    private static final int ANYWHERE = 0;

    private final StateFile state;
    private final Proxy view;
    private final boolean flat;
    private final double aspect;

    /** The heights of the subject's lower and upper edges, as shares of the view's. */
    private final double bottom;

    private final double top;

    /** Fits the camera to a frame, for a view whose width over height is at least {@code aspect}. */
    Stage(StateFile state, Frame frame, double aspect) {
        this.state = state;
        this.aspect = aspect;
        flat = state.scene().dimension() == 2;
        Vec size = frame.size();
        double span = Math.max(size.y() / (0.9 - LEGEND_SHARE), size.x() / (0.92 * aspect));
        double lift = LEGEND_SHARE / 2 - 0.02;
        bottom = 0.5 + lift - size.y() / span / 2;
        top = 0.5 + lift + size.y() / span / 2;
        Vec focus = frame.centre().plus(-lift * span, frame.up());
        view = state.view("RenderView")
                .set("ViewSize", (int) Math.round(HEIGHT * aspect), HEIGHT)
                .set("UseColorPaletteForBackground", 0)
                .set("Background", 1, 1, 1)
                .set("OrientationAxesVisibility", 0)
                .set("KeyLightWarmth", 0.5)
                .set("FillLightWarmth", 0.5)
                .set("InteractionMode", flat ? 1 : 0)
                .set("CameraParallelProjection", 1)
                .set("CameraParallelScale", span / 2)
                .set("CameraPosition", triple(focus.plus(3 * size.length(), frame.toward())))
                .set("CameraFocalPoint", triple(focus))
                .set("CameraViewUp", triple(frame.up()))
                .set("CenterOfRotation", triple(frame.centre()));
    }

    Proxy view() {
        return view;
    }

    /** Shows a grid in the colours of a map, with a legend. */
    void field(Proxy source, ColourMap map, double limit) {
        colour(surface(source, "UnstructuredGridRepresentation"), map, limit);
    }

    /** Shows the crack in the colours of its opening, with a legend. */
    void crack(Proxy source) {
        Proxy shown = surface(source, "GeometryRepresentation").set("LineWidth", 5);
        colour(shown, ColourMap.OPENING, state.scene().openingLimit());
    }

    /** Shows a grid as frosted glass. */
    void seeThrough(Proxy source) {
        surface(source, "UnstructuredGridRepresentation")
                .set("AmbientColor", 0.55, 0.6, 0.66)
                .set("DiffuseColor", 0.55, 0.6, 0.66)
                .set("Opacity", flat ? 0.2 : 0.12);
    }

    /** Draws the sharp edges of a grid under a warp. */
    void outline(Proxy grid, double warp) {
        state.show("UnstructuredGridRepresentation", warped(state, "Outline", grid, warp), view)
                .set("Representation", "Feature Edges")
                .set("AmbientColor", 0.2, 0.22, 0.25)
                .set("DiffuseColor", 0, 0, 0)
                .set("Ambient", 1)
                .set("LineWidth", 1.5);
    }

    /** Writes a line of text above the subject. */
    void caption(String text) {
        // Text between two dollar signs would be set as mathematics.
        Proxy source =
                state.add("sources", "TextSource", "sources", "Caption").set("Text", text.replace('$', '\uFF04'));
        state.show("TextSourceRepresentation", source, view)
                .set("Color", 0.2, 0.22, 0.25)
                .set("FontSize", FONT)
                .set("Justification", 1)
                .set("WindowLocation", ANYWHERE)
                .set("Position", 0.5, round(top + 0.015));
    }

    static Proxy warped(StateFile state, String name, Proxy grid, double warp) {
        return state.filter("WarpVector", name, grid)
                .set("SelectInputVectors", "", "", "", 0, "displacement")
                .set("ScaleFactor", warp);
    }

    private Proxy surface(Proxy source, String type) {
        return state.show(type, source, view)
                .set("Representation", "Surface")
                .set("Ambient", flat ? 1 : 0.45)
                .set("Diffuse", flat ? 0 : 0.6);
    }

    private void colour(Proxy shown, ColourMap map, double limit) {
        Proxy table = state.table(map, limit);
        shown.set("ColorArrayName", "", "", "", map.nodal() ? 0 : 1, map.array())
                .set("LookupTable", table);
        double length = Math.min(0.6, 0.5 / aspect);
        int horizontal = 0;
        Proxy legend = state.add("representations", "ScalarBarWidgetRepresentation", "scalar_bars", "Legend" + view.id())
                .set("LookupTable", table)
                .set("Title", map.title())
                .set("ComponentTitle", "")
                .set("TitleColor", 0, 0, 0)
                .set("LabelColor", 0, 0, 0)
                .set("TitleFontSize", FONT)
                .set("LabelFontSize", FONT - 2)
                .set("AutoOrient", 0)
                .set("Orientation", horizontal)
                .set("WindowLocation", ANYWHERE)
                .set("Position", round(0.5 - length / 2), round(bottom - 0.125))
                .set("ScalarBarLength", round(length))
                .set("AutomaticLabelFormat", 0)
                .set("LabelFormat", "%g")
                .set("RangeLabelFormat", "%g")
                .set("UseCustomLabels", 1)
                .set("CustomLabels", map.value(0.5, limit));
        view.append("Representations", legend);
    }

    private static double round(double share) {
        return Math.round(1000 * share) / 1000.0;
    }

    private static Object[] triple(Vec v) {
        return new Object[] {v.x(), v.y(), v.z()};
    }
}
