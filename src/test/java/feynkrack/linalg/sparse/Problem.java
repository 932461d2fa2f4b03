package feynkrack.linalg.sparse;

import feynkrack.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Cliques with seeded positive definite blocks, which EJML can assemble and solve on its own. */
record Problem(int[] unknownsOfVertex, List<int[]> cliques) {
    /** Any graph: vertices without unknowns, repeats within a clique, several components, and perhaps a hub. */
    static Problem random(long seed) {
        Random random = new Random(seed);
        int vertices = 1 + random.nextInt(seed % 3 == 0 ? 12 : 500);
        int reach = 1 + random.nextInt(seed % 4 == 0 ? vertices : 20);
        List<int[]> cliques = new ArrayList<>();
        for (int v = 0; v < vertices; v++) {
            int[] clique = random.ints(1 + random.nextInt(5), v, Math.min(vertices, v + reach))
                    .toArray();
            clique[0] = v;
            cliques.add(clique);
            if (seed % 5 == 0) {
                cliques.add(new int[] {v, 0});
            }
        }
        return new Problem(random.ints(vertices, 0, 4).toArray(), cliques);
    }

    /** A box of hexahedra with that many vertices along each edge, a few of them with fewer than three unknowns. */
    static Problem box(int nx, int ny, int nz) {
        List<int[]> cliques = new ArrayList<>();
        for (int v = 0; v < nx * ny * (nz - 1); v++) {
            if (v % nx < nx - 1 && v / nx % ny < ny - 1) {
                int up = v + nx * ny;
                cliques.add(new int[] {v, v + 1, v + nx, v + nx + 1, up, up + 1, up + nx, up + nx + 1});
            }
        }
        return new Problem(
                IntStream.range(0, nx * ny * nz).map(v -> Math.min(3, v % 17)).toArray(), cliques);
    }

    SymbolicFactor analyse(Workers workers) {
        return SymbolicFactor.analyse(unknownsOfVertex, cliqueStart(), cliqueVertices(), workers);
    }

    int[] cliqueStart() {
        int[] start = new int[cliques.size() + 1];
        for (int c = 0; c < cliques.size(); c++) {
            start[c + 1] = start[c] + cliques.get(c).length;
        }
        return start;
    }

    int[] cliqueVertices() {
        return cliques.stream().flatMapToInt(Arrays::stream).toArray();
    }

    /** Three a vertex, with -1 for those that it lacks. */
    int[] unknowns(SymbolicFactor structure, int clique) {
        int[] vertices = cliques.get(clique);
        int[] unknowns = new int[3 * vertices.length];
        for (int i = 0; i < unknowns.length; i++) {
            int v = vertices[i / 3];
            unknowns[i] = i % 3 < unknownsOfVertex[v] ? structure.firstUnknown(v) + i % 3 : -1;
        }
        return unknowns;
    }

    /** I + g g^T for a random g. */
    double[] block(int clique) {
        int count = 3 * cliques.get(clique).length;
        double[] g = new Random(clique).doubles(count, -1, 1).toArray();
        double[] block = new double[count * count];
        for (int i = 0; i < block.length; i++) {
            block[i] = g[i / count] * g[i % count] + (i / count == i % count ? 1 : 0);
        }
        return block;
    }

    void add(SymmetricMatrix matrix, int clique, double scale) {
        int[] unknowns = unknowns(matrix.structure, clique);
        matrix.add(unknowns, unknowns.length, block(clique), scale);
    }

    SymmetricMatrix assemble(SymbolicFactor structure, double scale) {
        SymmetricMatrix matrix = new SymmetricMatrix(structure);
        for (int c = 0; c < cliques.size(); c++) {
            add(matrix, c, scale);
        }
        return matrix;
    }

    DMatrixRMaj dense(SymbolicFactor structure) {
        DMatrixRMaj dense = new DMatrixRMaj(structure.size(), structure.size());
        for (int c = 0; c < cliques.size(); c++) {
            int[] unknowns = unknowns(structure, c);
            double[] block = block(c);
            for (int i = 0; i < block.length; i++) {
                int row = unknowns[i / unknowns.length];
                int column = unknowns[i % unknowns.length];
                if (row >= 0 && column >= 0) {
                    dense.add(row, column, block[i]);
                }
            }
        }
        return dense;
    }

    DMatrixSparseCSC sparse(SymbolicFactor structure) {
        DMatrixSparseTriplet entries = DConvertMatrixStruct.convert(dense(structure), (DMatrixSparseTriplet) null, 0);
        return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    }

    double[] solveWithEjml(SymbolicFactor structure, double[] load) {
        if (load.length == 0) {
            return load;
        }
        var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (!solver.setA(sparse(structure))) {
            throw new IllegalStateException("EJML found the matrix not positive definite");
        }
        DMatrixRMaj solution = new DMatrixRMaj(load.length, 1);
        solver.solve(new DMatrixRMaj(load), solution);
        return solution.data;
    }

    /** The largest difference, or NaN. */
    static double distance(double[] a, double[] b) {
        double distance = 0;
        for (int i = 0; i < Math.max(a.length, b.length); i++) {
            distance = Math.max(distance, Math.abs(a[i] - b[i]));
        }
        return distance;
    }

    static double[] load(SymbolicFactor structure) {
        return new Random(structure.size()).doubles(structure.size(), -1, 1).toArray();
    }
}
