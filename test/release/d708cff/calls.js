const FADING = "--set fading.user=3dB --set fading.direct=rayleigh --set fading.phaseError=10deg";
const PLAIN =
  "--set bs.polarization=null --set surfaces.hall.polarization=null --set surfaces.stairs.polarization=null";
const OPEN = `${PLAIN} --set walls=null --set users.sofa.pattern=null`;
const GRID = "--x 1..3:3 --y -1..1:2 --z 0";
const AZIMUTHS = "--vary user.position.azimuth=-80..80deg";

export const PRINTS = [
  "snr site.yaml --user desk",
  "snr site.yaml --user sofa --surface stairs",
  "snr lab.yaml",
  `size site.yaml ${OPEN} --user sofa --surface hall --target 25dB`,
  `place site.yaml ${OPEN} --set bs.antennas=null --set users.desk.antennas=null --set surfaces.stairs.bits=null --surface hall --y -1..1`,
  `sweep lab.yaml --hold ${AZIMUTHS}:41`,
  "sweep site.yaml --objective max-min --vary surfaces.hall.loss=1dB",
  `map site.yaml --kind beam --objective max-min ${GRID} --target 10dB`,
  `map site.yaml --kind coverage --user sofa ${GRID} --target 10dB`,
  "band lab.yaml",
  "optimize site.yaml --out best.npz",
  "optimize site.yaml --objective broadcast --bits 1 --seed 1 --effort 2 --threads 1 --kernel float64",
  "optimize best.npz --objective max-min",
  `fade link.yaml ${FADING} --draws 2000 --target 10dB --out fade.npz`,
  `fade site.yaml ${FADING} --user sofa --knowledge instant --method cells --draws 20 --seed 1`,
  "compare lab.yaml measured.csv --hold --out compared.csv",
  "export site.yaml --user sofa --surface stairs --unit state --out states.csv",
  `export link.yaml ${FADING} --draws 2 --seed 1 --out draws.npz`,
];

// Every kind of layout that a part can hold.
const PARTS = {
  sweep: "sweep link.yaml --vary user.position.x=-1,1 --vary surface.pattern=cosine,cosine-square --only exact,rankOne",
  held: `sweep lab.yaml --hold ${AZIMUTHS}:9`,
  objective: "sweep site.yaml --objective max-min --vary surfaces.hall.loss=1dB,2dB",
  beam: `map lab.yaml --kind beam ${GRID}`,
  beams: `map site.yaml --kind beam --objective max-min ${GRID}`,
  coverage: "map link.yaml --kind coverage --x -1..3:3 --y -1..1:2 --z 0 --target 8dB",
  band: "band link.yaml --frequencies 2..4GHz:3",
  cells: "band lab.yaml --frequencies 2.9..3.1GHz:3",
};

// Each file of arrays, with the scenario that it is for.
const ARRAYS = {
  link: ["export", "link.yaml"],
  array: ["export", "link.yaml --set bs.antennas=[2,1] --set surface.bits=1"],
  scene: ["export", "site.yaml"],
  best: ["optimize", "site.yaml"],
};

export const WRITES = [
  ...Object.entries(PARTS).flatMap(([name, call]) =>
    [0, 1].map((k) => `${call} --shard ${k}/2 --out ${name}-${k}.xlirs`),
  ),
  ...Object.entries(ARRAYS).map(([name, call]) => `${call.join(" ")} --out ${name}.npz --out ${name}.mat`),
  `export link.yaml ${FADING} --draws 3 --seed 1 --out draws.npz`,
];

// What these parts hold that only a chart shows.
const DRAWN = { beams: ["desk", "sofa", "wood"], cells: ["State 1"] };

// All of an answer but its prose.
const whole =
  (name) =>
  ({ warnings, lobes, ...answer }, written) => ({
    ...answer,
    drawn: DRAWN[name]?.filter((word) => written(`${name}.svg`).includes(word)),
    lobes: lobes?.map((cut) => ({ ...cut, notes: undefined })),
    warned: Object.fromEntries(warnings.map(({ code }) => [code, true])),
  });
const levels = ({ snrDb, beams }) => ({ snrDb, beams });
const rows = ({ rows }) => rows;
const configured = ({ snrDb }) => ({ near: snrDb.configured, within: 1e-4 });
const optimum = ({ value, users, withoutSurface, inTurn }) => ({
  values: [value, withoutSurface.value, inTurn.value].map((atLeast) => ({ atLeast })),
  // TDMA leaves little to the search, so its value also shows channels that were read too strong.
  inTurn: { near: inTurn.value, within: 0.05 },
  weights: users.map(({ weight }) => weight),
});

function doors(file, scenario) {
  const isSite = scenario.startsWith("site");
  const held = `${scenario} --setting ${file} --kernel float64`;
  const phases = (key, unit) => `--set ${key}.phases.file=${file} --set ${key}.phases.unit=${unit}`;
  const given = isSite
    ? `${phases("surfaces.hall", "rad")} ${phases("surfaces.stairs", "state")} --user desk`
    : phases("surface", scenario.includes("bits") ? "state" : "rad");
  const user = isSite ? " --user desk" : "";
  return [
    [`map ${held} --kind beam --x 2..3:2 --y 2 --z 0`, levels],
    [`band ${held}${user} --frequencies 2.9..3GHz:2`, levels],
    [`sweep ${held}${user} --vary bs.gain=0..3dBi:2`, rows],
    [`snr ${scenario} ${given} --only configured --kernel float64`, configured],
    // The release's optimize does not read a plain link's file.
    ...(isSite ? [[`optimize ${file}`, optimum]] : []),
  ];
}

export const READS = Object.fromEntries([
  ...Object.keys(PARTS).map((name) => [`merge ${name}-*.xlirs --out ${name}.svg`, whole(name)]),
  ...Object.entries(ARRAYS).flatMap(([name, [, scenario]]) =>
    ["npz", "mat"].flatMap((format) => doors(`${name}.${format}`, scenario)),
  ),
]);
