"""Loads states in ParaView and checks what they show. Usage: pvpython inspect_states.py [STATE FOLDER PNG]...

FOLDER is where to search for the state's files, as File > Load State does, or "-" to use the names in the state.
"""
import sys
from typing import Any

import numpy
from paraview import servermanager, simple
from paraview.vtk.util.numpy_support import vtk_to_numpy


def fetch(name: str) -> Any:
    source = simple.FindSource(name)
    source.UpdatePipeline(simple.GetTimeKeeper().Time)
    return servermanager.Fetch(source)


def check_principal_stress() -> None:
    cells = fetch("principal_stress").GetCellData()
    stress = vtk_to_numpy(cells.GetArray("stress")).astype(float)
    expected = numpy.linalg.eigvalsh(stress[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]])[:, -1]
    error = abs(vtk_to_numpy(cells.GetArray("principal_stress")) - expected).max()
    assert error < 1e-5 * abs(stress).max(), error


def check_marker_follows_time() -> None:
    forces = vtk_to_numpy(fetch("Curve").GetColumnByName("force"))
    for step in (1, len(forces) - 1):
        simple.GetTimeKeeper().Time = step
        marked = fetch("crack.pvd").GetFieldData().GetArray("curve_force").GetValue(0)
        assert abs(marked - forces[step]) < 1e-5 * abs(marked), (step, marked, forces[step])


def check_cameras_move_together(views: Any) -> None:
    views[0].CameraParallelScale *= 1.5
    simple.Render(views[0])
    assert views[1].GetActiveCamera().GetParallelScale() == views[0].CameraParallelScale


def inspect(state: str, folder: str, picture: str) -> None:
    if folder == "-":
        simple.LoadState(state)
    else:
        simple.LoadState(state, data_directory=folder, restrict_to_data_directory=True)
    layout = next(iter(simple.GetLayouts().values()))
    layout.SetSize(420, 300)
    for shown in simple.GetRepresentations().values():
        shown.Input.UpdatePipeline(simple.GetTimeKeeper().Time)
        data = shown.Input.GetDataInformation()
        assert data.GetNumberOfCells() + data.GetNumberOfRows() > 0, (state, shown.Input)
    for legend in servermanager.ProxyManager().GetProxiesInGroup("scalar_bars").values():
        legend.Visibility = 0
    if state.endswith("stress.pvsm"):
        check_principal_stress()
        simple.GetTimeKeeper().Time = 1  # Near the peak: a broken body has next to no stress to show.
    if state.endswith("curve.pvsm"):
        check_marker_follows_time()
    if state.endswith("comparison.pvsm"):
        check_cameras_move_together(simple.GetRenderViews())
    simple.SaveScreenshot(picture, layout)
    if folder == "-" and state.endswith(("crack.pvsm", "curve.pvsm")):
        simple.GetTimeKeeper().Time = 0  # There is no crack yet.
        simple.RenderAllViews()
    simple.ResetSession()


simple._DisableFirstRenderCameraReset()
for first in range(1, len(sys.argv), 3):
    inspect(*sys.argv[first : first + 3])
print("inspected", len(sys.argv) // 3)
