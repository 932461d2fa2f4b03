package feynkrack.bench;

import feynkrack.fem.Body;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.gmsh.MshReader;
import feynkrack.linalg.LinearSolver;
import feynkrack.linalg.sparse.Cholesky;
import feynkrack.linalg.sparse.SymbolicFactor;
import feynkrack.linalg.sparse.SymmetricMatrix;
import feynkrack.parallel.Workers;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Times the whole factorisation of a case's intact stiffness on one thread, and writes the matrix for CHOLMOD.
 *
 * <p>Arguments: the case, and the Matrix Market file to write. Prints unknowns, entries of L, flops, and the seconds
 * of the first and of the best factorisation.
 */
public final class FactorBenchmark {
    private static final int REPEATS = 3;

    private FactorBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        CaseFile file = CaseFile.read(Path.of(arguments[0]));
        try (Workers workers = new Workers(1)) {
            AtomicReference<SymbolicFactor> analysed = new AtomicReference<>();
            LinearSolver solver = (unknowns, starts, vertices, threads) -> {
                analysed.set(SymbolicFactor.analyse(unknowns, starts, vertices, threads));
                return analysed.get();
            };
            Body body = Body.of(file.toCase(), MshReader.read(file.mesh()), solver, workers, new ArrayList<>());
            SymbolicFactor pattern = analysed.get();
            SymmetricMatrix matrix = new SymmetricMatrix(pattern);
            Cholesky factor = new Cholesky(pattern, workers);
            double first = 0;
            double best = Double.POSITIVE_INFINITY;
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                assemble(body, matrix);
                long start = System.nanoTime();
                factor.factorise(matrix);
                double seconds = (System.nanoTime() - start) / 1e9;
                first = repeat == 0 ? seconds : first;
                best = Math.min(best, seconds);
            }
            export(body, matrix, Path.of(arguments[1]));
            System.out.printf(
                    Locale.ROOT,
                    "%d %d %.4g %.4f %.4f%n",
                    pattern.size(),
                    pattern.factorEntries(),
                    pattern.flops(),
                    first,
                    best);
        }
    }

    private static void assemble(Body body, SymmetricMatrix matrix) {
        matrix.clear();
        for (int cell = 0; cell < body.cells().count(); cell++) {
            int[] unknowns = new int[body.kernel().size(cell)];
            for (int k = 0; k < unknowns.length; k++) {
                int dof = body.kernel().dof(cell, k);
                unknowns[k] = dof < body.dofs().free() ? dof : -1;
            }
            double[] block = new double[unknowns.length * unknowns.length];
            body.kernel().matrix(cell, block);
            matrix.add(unknowns, unknowns.length, block, 1);
        }
    }

    /** In the order of the mesh's nodes, so that CHOLMOD finds its own ordering. */
    private static void export(Body body, SymmetricMatrix matrix, Path file) throws IOException {
        int size = body.dofs().free();
        int[] number = new int[size];
        int next = 0;
        for (int node = 0; node < body.mesh().nodeCount(); node++) {
            for (int i = 0; i < body.frame().dimension(); i++) {
                int dof = body.dofs().dof(node, i);
                if (dof < size && number[dof] == 0) {
                    number[dof] = ++next;
                }
            }
        }
        StringBuilder lines = new StringBuilder();
        matrix.forEachEntry((row, column, value) -> lines.append(Math.max(number[row], number[column]))
                .append(' ')
                .append(Math.min(number[row], number[column]))
                .append(' ')
                .append(value)
                .append('\n'));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("%%MatrixMarket matrix coordinate real symmetric\n");
            out.write(size + " " + size + " "
                    + lines.chars().filter(c -> c == '\n').count() + "\n");
            out.append(lines);
        }
    }
}
