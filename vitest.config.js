import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { skipReporter } from "./test/skip-reporter.js";

// These replace modules or globals, so each needs a process of its own. The others share what is loaded and compiled.
const ISOLATED = ["packages/channel/test/kernel/wasm.test.ts", "packages/channel/test/field/multilevel.test.ts"];
// Comparisons with slow twins that take over ten seconds a file on a slow core. They are pure arithmetic.
const LONG = [
  "packages/analytic/test/quadrature.test.ts",
  "packages/channel/test/antennas/optimize-beam.test.ts",
  "packages/channel/test/exact-snr.test.ts",
  "packages/channel/test/fading/snrs.test.ts",
  "packages/channel/test/stream/solve.test.ts",
  "packages/design/test/size.test.ts",
  "packages/optimize/test/optimize.test.ts",
];
const BROWSER = ["apps/explorer/test/**/*.test.ts"];
const ALL = ["{packages,apps}/*/test/**/*.test.ts", "test/*.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: "shared", include: ALL, exclude: [...ISOLATED, ...LONG, ...BROWSER], isolate: false },
      },
      { extends: true, test: { name: "isolated", include: ISOLATED } },
      { extends: true, test: { name: "long", include: LONG, isolate: false } },
      { extends: true, test: { name: "browser", include: BROWSER, isolate: false } },
    ],
    // Node loads the built siblings itself. Through Vite, every call between their modules is slower.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    setupFiles: ["test/seed.ts", "test/no-empty-tables.ts"],
    reporters: ["default", skipReporter()],
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: Math.min(availableParallelism(), 8),
    // These tests use no network, and extra certificates add about 0.1 s to each process that they start.
    env: { NODE_EXTRA_CA_CERTS: "" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
