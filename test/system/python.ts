import { spawnSync } from "node:child_process";

/** A Python that has NumPy and SciPy. Without one, the tests that call it fail and say what is missing. */
export const PYTHON =
  ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import numpy, scipy"]).status === 0) ??
  "python3";
