import { exactSnr, toDb } from "@xlirs/channel";
import { evaluateLink, sizeSurface, type Evaluation } from "@xlirs/design";
import { parseScenario } from "@xlirs/scenario";
import { xlirs, type Run } from "../processes.js";
import { duration, short, withError, type Row } from "../row.js";
import { linkOf, scenarioOf, SCENE } from "../scene.js";
import { medianSeconds, quickest } from "../timing.js";

function* sums(): Generator<Row> {
  const link = linkOf(1e4);
  const targetDb = toDb(exactSnr(link));
  const { scene } = parseScenario(scenarioOf(1e6, {}, { pattern: "horn", gain: "5 dBi" }));
  const hornSnr = (): Evaluation => evaluateLink(scene, { only: ["exact"] });
  const [sum, size, horn] = medianSeconds(
    () => exactSnr(link),
    () => sizeSurface(link, targetDb),
    hornSnr,
  );
  const beside = (seconds: number): string => `${short(seconds / sum)} × one exact SNR`;
  yield { task: "`size`, ideal phases, to 1e8 elements", measured: duration(size), ratio: beside(size) };
  yield {
    task: "Exact SNR, a 5 dBi horn on 1e12 elements",
    measured: withError(horn, hornSnr().exactErrorDb),
    ratio: beside(horn),
  };
}

function* commands(): Generator<Row> {
  const plain = JSON.parse(scenarioOf(1e4)) as object;
  const scenes = {
    "1e8 polarised elements, a dipole to a slanted antenna": {
      ...plain,
      bs: { position: SCENE.bs, pattern: "dipole", polarization: "vertical" },
      user: { position: SCENE.user, polarization: "30 deg" },
    },
    "1e8 elements, partly shaded": { ...plain, walls: [{ from: [5, 3], to: [6, 80], top: 4, loss: "15 dB" }] },
  };
  const snr = (scenario: object) => (): Run => xlirs("snr", JSON.stringify(scenario), "--json");
  const [baseline, ...runs] = quickest(3, snr(plain), ...Object.values(scenes).map(snr));
  for (const [k, name] of Object.keys(scenes).entries()) {
    yield {
      task: `\`snr\`, ${name}`,
      measured: withError(runs[k].seconds, (JSON.parse(runs[k].output) as Evaluation).exactErrorDb),
      ratio: `${short(runs[k].seconds / baseline.seconds)} × \`snr\` on the plain link`,
    };
  }
}

export function* design(): Generator<Row> {
  yield* sums();
  yield* commands();
}
