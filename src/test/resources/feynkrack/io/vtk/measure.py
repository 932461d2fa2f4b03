"""Prints each file's name, its volume or area by Integrate Variables, and the sum and the least of its Cell Sizes.

The last line is the Cell Size of VTK's own unit cube as a 20-node hexahedron.

Usage: pvpython measure.py VTU...
"""
import sys

from paraview import servermanager, simple
from vtkmodules.vtkCommonDataModel import VTK_QUADRATIC_HEXAHEDRON
from vtkmodules.vtkFiltersSources import vtkCellTypeSource
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter

for name in sys.argv[1:]:
    grid = simple.XMLUnstructuredGridReader(FileName=[name])
    whole = servermanager.Fetch(simple.IntegrateVariables(Input=grid)).GetCellData()
    kind = "Volume" if whole.HasArray("Volume") else "Area"
    cells = servermanager.Fetch(simple.CellSize(Input=grid)).GetCellData().GetArray(kind)
    sizes = [cells.GetValue(cell) for cell in range(cells.GetNumberOfTuples())]
    print(name, whole.GetArray(kind).GetValue(0), sum(sizes), min(sizes))

cube = vtkCellTypeSource()
cube.SetCellType(VTK_QUADRATIC_HEXAHEDRON)
size = vtkCellSizeFilter()
size.SetInputConnection(cube.GetOutputPort())
size.Update()
print("cube.vtu", size.GetOutput().GetCellData().GetArray("Volume").GetValue(0))
