package feynkrack.fem;

/** Stiffness that damage scales alike in tension and compression: {@code K = sum s_e K_e}. */
final class SecantStiffness extends Stiffness {
    private final double[] known;
    private final double[] factorised;

    SecantStiffness(CellMechanics mechanics) {
        super(mechanics);
        known = share.clone();
        factorised = share.clone();
    }

    @Override
    double updateResidual(double[] u, double[] r) {
        return addDifference(known, -1, u, r);
    }

    @Override
    void addDrift(double[] p, double[] f) {
        addDifference(factorised, 1, p, f);
    }

    private double addDifference(double[] earlier, double sign, double[] u, double[] f) {
        double work = 0;
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            if (share[cell] != earlier[cell]) {
                work += share[cell] * mechanics.addForces(cell, sign * (share[cell] - earlier[cell]), u, f);
            }
        }
        return work;
    }

    @Override
    void markKnown() {
        for (int k = 0; k < softened.size(); k++) {
            known[softened.get(k)] = share[softened.get(k)];
        }
    }

    @Override
    void assembleDrift(Assembly assembly) {
        for (int k = 0; k < softened.size(); k++) {
            int cell = softened.get(k);
            if (share[cell] != factorised[cell]) {
                assembly.addIntact(cell, share[cell] - factorised[cell]);
                factorised[cell] = share[cell];
            }
        }
    }

    @Override
    double[] factorisedShare() {
        return factorised;
    }

    @Override
    void addInternalForces(double[] u, double[] f) {
        for (int cell = 0; cell < share.length; cell++) {
            mechanics.addForces(cell, share[cell], u, f);
        }
    }
}
