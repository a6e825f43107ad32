"""libRoadRunner on a file, with the solver settings that the archives carry."""

import roadrunner

from bfcnn.export import sedml


def final_values(path: str, ids: list[str], duration: float, intervals: int) -> list[float]:
    runner = roadrunner.RoadRunner(path)
    runner.integrator.relative_tolerance = sedml.RELATIVE_TOLERANCE
    runner.integrator.absolute_tolerance = sedml.ABSOLUTE_TOLERANCE
    runner.integrator.maximum_num_steps = sedml.STEP_LIMIT
    runner.integrator.stiff = False
    return [float(value) for value in runner.simulate(0, duration, intervals + 1, ids)[-1]]
