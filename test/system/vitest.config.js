import { defineConfig } from "vitest/config";

// Tests that need more than Node: NumPy, Slurm, git and the npm registry.
export default defineConfig({
  test: { include: ["test/system/*.test.ts"], maxWorkers: 2, testTimeout: 400_000, hookTimeout: 120_000 },
});
