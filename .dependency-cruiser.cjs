// From the bottom up. A package may import only from the layers before its own.
const LAYERS = [
  ["packages/special", "packages/quadrature", "packages/geometry", "packages/formats"],
  ["packages/channel"],
  ["packages/analytic", "packages/optimize", "packages/scenario"],
  ["packages/design"],
  ["packages/charts"],
  ["apps/explorer"],
  ["apps/report"],
  ["apps/bench"],
];

const downOnly = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => ({
    name: "imports-point-down",
    severity: "error",
    from: { path: `^${folder}/src/` },
    to: { path: "^(packages|apps)/", pathNot: `^(${[folder, ...LAYERS.slice(0, level).flat()].join("|")})/` },
  })),
);

module.exports = {
  forbidden: [
    ...downOnly,
    {
      name: "every-package-has-a-layer",
      severity: "error",
      from: { path: "^(packages|apps)/[^/]+/src/", pathNot: `^(${LAYERS.flat().join("|")})/` },
      to: {},
    },
    {
      name: "siblings-by-their-exports",
      severity: "error",
      from: { path: "^((?:packages|apps)/[^/]+)/src/" },
      to: { path: "^(packages|apps)/[^/]+/src/", pathNot: "^$1/" },
    },
    {
      name: "packages-run-in-a-browser",
      severity: "error",
      from: { path: "^(packages/[^/]+|apps/explorer)/src/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "declared-dependencies-only",
      severity: "error",
      from: { path: "/src/" },
      to: { couldNotResolve: true, pathNot: "\\?" },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: { path: "/src/" },
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules|/dist/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
