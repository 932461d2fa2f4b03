import java.io.File;
import java.io.PrintWriter;
import vtk.vtkCell;
import vtk.vtkDataArray;
import vtk.vtkFieldData;
import vtk.vtkNativeLibrary;
import vtk.vtkUnstructuredGrid;
import vtk.vtkXMLUnstructuredGridReader;

/** Reads each FILE with VTK, and writes FILE.txt: a line for each array, and for each cell, its edges and its faces. */
public class VtkReadBack {
    public static void main(String[] files) throws Exception {
        for (String library : new String[] {"CommonCore", "CommonDataModel", "CommonExecutionModel", "IOXML"}) {
            vtkNativeLibrary.valueOf("vtk" + library).LoadLibrary();
        }
        for (String file : files) {
            vtkXMLUnstructuredGridReader reader = new vtkXMLUnstructuredGridReader();
            reader.SetFileName(file);
            reader.Update();
            vtkUnstructuredGrid grid = reader.GetOutput();
            try (PrintWriter out = new PrintWriter(new File(file + ".txt"))) {
                print(out, "Points", grid.GetPoints().GetData());
                print(out, "point:", grid.GetPointData());
                print(out, "cell:", grid.GetCellData());
                print(out, "field:", grid.GetFieldData());
                for (int c = 0; c < Math.min(200, grid.GetNumberOfCells()); c++) {
                    vtkCell cell = grid.GetCell(c);
                    print(out, "cell", cell);
                    for (int e = 0; e < cell.GetNumberOfEdges(); e++) {
                        print(out, "edge", cell.GetEdge(e));
                    }
                    for (int f = 0; f < cell.GetNumberOfFaces(); f++) {
                        print(out, "face", cell.GetFace(f));
                    }
                }
            }
        }
    }

    private static void print(PrintWriter out, String prefix, vtkFieldData arrays) {
        for (int a = 0; a < arrays.GetNumberOfArrays(); a++) {
            print(out, prefix + arrays.GetArrayName(a), arrays.GetArray(a));
        }
    }

    private static void print(PrintWriter out, String name, vtkDataArray array) {
        out.print(name);
        for (int t = 0; t < array.GetNumberOfTuples(); t++) {
            for (int c = 0; c < array.GetNumberOfComponents(); c++) {
                out.print(" " + array.GetComponent(t, c));
            }
        }
        out.println();
    }

    private static void print(PrintWriter out, String kind, vtkCell cell) {
        out.print(kind);
        for (int p = 0; p < cell.GetNumberOfPoints(); p++) {
            out.print(" " + cell.GetPointId(p));
        }
        out.println();
    }
}
