package feynkrack.damage;

import feynkrack.fem.Body;
import feynkrack.fem.CellMechanics;
import feynkrack.fem.Equilibrium;
import feynkrack.linalg.IntList;
import feynkrack.parallel.Ranges;
import feynkrack.parallel.Workers;

/**
 * The cells that are damaged or close to it, which are the only ones that an iteration visits, and their drive: the
 * equivalent stress that a cell would have if it were intact, over its strength.
 */
public final class ProcessZone {
    /** A cell joins at this drive, a little before it can damage, so that few steps have to be taken up again. */
    private static final double JOINING_DRIVE = 0.9;

    private static final int CELLS_A_TASK = 4096;

    /** In the order in which they joined. */
    public final IntList cells = new IntList();
    /** One value for every cell of the body, current for those that are watched. */
    public final double[] drive;

    private final CellMechanics mechanics;
    private final Equilibrium equilibrium;
    private final Workers workers;
    /** {@code E / strength^2}. */
    private final double[] sensitivity;

    private final boolean[] member;
    private final IntList joined = new IntList();

    public ProcessZone(Body body, double[] strength, Equilibrium equilibrium, Workers workers) {
        mechanics = body.mechanics();
        this.equilibrium = equilibrium;
        this.workers = workers;
        drive = new double[strength.length];
        member = new boolean[strength.length];
        sensitivity = new double[strength.length];
        for (int cell = 0; cell < strength.length; cell++) {
            sensitivity[cell] = body.materials().of(cell).young() / (strength[cell] * strength[cell]);
        }
    }

    /** Adds a cell. Its drive is zero, and its stiffness must not change, until {@link #watchNewcomers}. */
    public void add(int cell) {
        if (!member[cell]) {
            member[cell] = true;
            drive[cell] = 0;
            cells.add(cell);
            joined.add(cell);
        }
    }

    /** Has the equilibrium keep the new cells up to date, and tells whether any of them is past its strength. */
    public boolean watchNewcomers(double factor) {
        if (joined.size() == 0) {
            return false;
        }
        equilibrium.watch(joined);
        double[] u = equilibrium.zoneDisplacement(factor);
        boolean loading = false;
        for (int k = 0; k < joined.size(); k++) {
            drive[joined.get(k)] = driveOf(joined.get(k), u, 1);
            loading |= drive[joined.get(k)] > 1;
        }
        joined.clear();
        return loading;
    }

    /** Works out the zone's drives into an array; one below 1 may be given too high, but still below 1. */
    public void measure(double factor, double[] out) {
        double[] u = equilibrium.zoneDisplacement(factor);
        Ranges.forEach(workers, cells.size(), CELLS_A_TASK, (from, to) -> {
            for (int k = from; k < to; k++) {
                out[cells.get(k)] = driveOf(cells.get(k), u, 1);
            }
        });
    }

    /** Looks through the rest of the body, adds the cells close to damage, and tells whether any is past it. */
    public boolean survey(double factor) {
        double[] u = equilibrium.displacement(factor);
        Ranges.forEach(workers, drive.length, CELLS_A_TASK, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                if (!member[cell]) {
                    drive[cell] = driveOf(cell, u, JOINING_DRIVE);
                }
            }
        });
        for (int cell = 0; cell < drive.length; cell++) {
            if (drive[cell] > JOINING_DRIVE) {
                add(cell);
            }
        }
        return watchNewcomers(factor);
    }

    /** A cell's drive under a displacement; one below the floor may be given too high, but still below it. */
    public double driveOf(int cell, double[] u, double floor) {
        double scale = sensitivity[cell];
        double squared = scale == 0 ? 0 : scale * mechanics.tension(cell, u, floor * floor / scale);
        return squared > 0 ? Math.sqrt(squared) : 0;
    }
}
