/* What is too slow in Python: the calls to CHOLMOD, and the update of damage at frozen strain. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <suitesparse/cholmod.h>

typedef struct {
    cholmod_common common;
    cholmod_sparse matrix;
    cholmod_factor *factor;
} Cholesky;

/* Orders a symmetric matrix, given the pattern of its upper triangle by columns. */
Cholesky *analyse(int size, int *starts, int *rows) {
    Cholesky *self = calloc(1, sizeof *self);
    cholmod_start(&self->common);
    self->matrix = (cholmod_sparse){
        .nrow = size, .ncol = size, .nzmax = starts[size], .p = starts, .i = rows, .stype = 1,
        .itype = CHOLMOD_INT, .xtype = CHOLMOD_PATTERN, .dtype = CHOLMOD_DOUBLE, .sorted = 1, .packed = 1};
    self->factor = cholmod_analyze(&self->matrix, &self->common);
    return self;
}

/* Factorises these entries, and replaces the right side by the solution. Returns 0 on failure. */
int solve(Cholesky *self, double *entries, double *vector) {
    size_t size = self->matrix.nrow;
    self->matrix.x = entries;
    self->matrix.xtype = CHOLMOD_REAL;
    if (!cholmod_factorize(&self->matrix, self->factor, &self->common) || self->factor->minor < size) return 0;
    cholmod_dense right_side = {
        .nrow = size, .ncol = 1, .nzmax = size, .d = size, .x = vector, .xtype = CHOLMOD_REAL, .dtype = CHOLMOD_DOUBLE};
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, self->factor, &right_side, &self->common);
    if (!solution) return 0;
    memcpy(vector, solution->x, size * sizeof *vector);
    cholmod_free_dense(&solution, &self->common);
    return 1;
}

/* After so many sweeps the iteration is probably cycling, and takes half steps. */
enum { FULL_SWEEPS = 12, MOST_SWEEPS = 80 };

/*
 * Solves averaged = W killing(exp(-averaged / 2) intact_stress) by Newton's method, with row sums for the Jacobian.
 * W is given by columns. The old_ arrays are those of the last step. averaged holds the first guess.
 */
void settle(int cells, const int *starts, const int *rows, const double *weights, int incremental, const double *g0,
            const double *strength, const double *old_killing, const double *old_averaged, const double *old_stress,
            const double *intact_stress, double *averaged, double *killing, double *stress, double tolerance) {
    double *target = malloc(2 * cells * sizeof *target), *gain = target + cells;
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
        memcpy(target, old_averaged, cells * sizeof *target);
        memset(gain, 0, cells * sizeof *gain);
        for (int cell = 0; cell < cells; cell++) {
            stress[cell] = averaged[cell] ? exp(-averaged[cell] / 2) * intact_stress[cell] : intact_stress[cell];
            killing[cell] = old_killing[cell];
            double z = stress[cell] / strength[cell], value, slope;
            if (z <= 1) continue;
            if (incremental) {
                double old_excess = fmax(old_stress[cell] / strength[cell] - 1, 0);
                value = old_killing[cell]
                    + g0[cell] * strength[cell] / 2 * ((z - 1) * (z - 1) - old_excess * old_excess);
                slope = g0[cell] * (z - 1) * stress[cell] / 2;
            } else {
                value = g0[cell] * (z - 1) * stress[cell];
                slope = g0[cell] * (2 * z - 1) * stress[cell] / 2;
            }
            if (value <= old_killing[cell]) continue;
            killing[cell] = value;
            double growth = value - old_killing[cell];
            for (int k = starts[cell]; k < starts[cell + 1]; k++) {
                target[rows[k]] += weights[k] * growth;
                gain[rows[k]] += weights[k] * slope;
            }
        }
        double largest = 0;
        for (int cell = 0; cell < cells; cell++) {
            double change = (target[cell] - averaged[cell]) / (1 + gain[cell]) * (sweep > FULL_SWEEPS ? 0.5 : 1);
            averaged[cell] += change;
            largest = fmax(largest, fabs(change));
        }
        if (largest < tolerance) break;
    }
    free(target);
}
