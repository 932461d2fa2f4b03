/* Factorises the Matrix Market file on standard input with CHOLMOD's default settings.
   Prints the entries of L, the flops, and the best seconds of a factorisation and of a solve. */
#include <math.h>
#include <stdio.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(void) {
    cholmod_common common;
    cholmod_start(&common);
    cholmod_sparse *matrix = cholmod_read_sparse(stdin, &common);
    cholmod_factor *factor = matrix ? cholmod_analyze(matrix, &common) : NULL;
    if (!factor) {
        fputs("CHOLMOD could not read or analyse the matrix\n", stderr);
        return 1;
    }
    cholmod_dense *load = cholmod_ones(matrix->nrow, 1, CHOLMOD_REAL, &common);
    double factorising = INFINITY, solving = INFINITY;
    for (int repeat = 0; repeat < 3; repeat++) {
        double start = now();
        cholmod_factorize(matrix, factor, &common);
        double middle = now();
        if (common.status != CHOLMOD_OK) {
            fputs("CHOLMOD could not factorise the matrix\n", stderr);
            return 1;
        }
        cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, load, &common);
        solving = fmin(solving, now() - middle);
        factorising = fmin(factorising, middle - start);
        cholmod_free_dense(&solution, &common);
    }
    printf("%.0f %.4g %.4f %.4f\n", common.lnz, common.fl, factorising, solving);
    return 0;
}
