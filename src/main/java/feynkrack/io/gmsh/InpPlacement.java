package feynkrack.io.gmsh;

import java.util.Arrays;
import java.util.List;

/** Where an instance puts its part: a shift, then a turn by some degrees about the line through two points. */
record InpPlacement(double[] shift, double[] turn) {
    static final InpPlacement NONE = new InpPlacement(new double[3], new double[7]);

    static InpPlacement of(InpCard instance) {
        List<InpCard.Line> lines = instance.lines();
        if (lines.isEmpty()) {
            return NONE;
        }
        double[] turn = lines.size() > 1 ? lines.get(1).reals(0, 7) : NONE.turn;
        if (turn[6] != 0 && Arrays.equals(turn, 0, 3, turn, 3, 6)) {
            throw lines.get(1).error("the two points of this axis of rotation are the same. Give two that differ.");
        }
        return new InpPlacement(lines.get(0).reals(0, 3), turn);
    }

    /** By Rodrigues' formula. */
    double[] apply(double[] point) {
        double[] moved = new double[3];
        Arrays.setAll(moved, i -> point[i] + shift[i]);
        if (turn[6] == 0) {
            return moved;
        }
        double[] axis = new double[3];
        double[] arm = new double[3];
        double length = Math.hypot(Math.hypot(turn[3] - turn[0], turn[4] - turn[1]), turn[5] - turn[2]);
        Arrays.setAll(axis, i -> (turn[3 + i] - turn[i]) / length);
        Arrays.setAll(arm, i -> moved[i] - turn[i]);
        double along = axis[0] * arm[0] + axis[1] * arm[1] + axis[2] * arm[2];
        double cos = Math.cos(Math.toRadians(turn[6]));
        double sin = Math.sin(Math.toRadians(turn[6]));
        for (int i = 0; i < 3; i++) {
            double across = axis[(i + 1) % 3] * arm[(i + 2) % 3] - axis[(i + 2) % 3] * arm[(i + 1) % 3];
            moved[i] = turn[i] + cos * arm[i] + sin * across + (1 - cos) * along * axis[i];
        }
        return moved;
    }
}
