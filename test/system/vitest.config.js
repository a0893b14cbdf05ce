import { defineConfig } from "vitest/config";
import { skipReporter } from "../skip-reporter.js";

// Tests that take long, or need more than Node: NumPy, Slurm, git and the npm registry.
export default defineConfig({
  test: {
    include: ["test/system/*.test.ts"],
    setupFiles: ["test/no-empty-tables.ts"],
    reporters: ["default", skipReporter()],
    maxWorkers: 2,
    testTimeout: 400_000,
    hookTimeout: 120_000,
  },
});
