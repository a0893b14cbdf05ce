import { formatDb, formatGainDb } from "@xlirs/charts";
import { MODEL_NAMES, MODELS } from "@xlirs/design";
import { html } from "../page/html.js";
import { table } from "../page/shell.js";
import { reflects, surfaceName, type Focus } from "./focus.js";
import { leftOut, NO_PATH, note, type Part } from "./part.js";

/** The link budget, line by line. */
export function budgetPart(focus: Focus): Part {
  const { budget, surface } = focus.evaluation;
  if (budget.length === 0)
    return leftOut("link budget", reflects(focus) ? `no signal goes by ${surfaceName(focus)}` : NO_PATH);
  const rows = budget.map(({ name, gainDb, totalDb }) => [name, formatGainDb(gainDb), formatDb(totalDb)]);
  return {
    content: [
      table("numbers", ["Item", "Gain", "SNR so far"], rows),
      note(surface !== undefined && `It starts from ${surfaceName(focus)} alone.`),
    ],
  };
}

/** Each model's figure, and why the others have none. */
export function modelsPart({ evaluation: { snrDb, reasons, antennas } }: Focus): Part {
  const base = typeof snrDb.exact === "number" ? "exact" : "rankOne";
  const rows = MODELS.flatMap((model) => {
    const value = snrDb[model];
    if (typeof value !== "number") return [];
    return [[MODEL_NAMES[model], formatDb(value), model === base ? "" : formatGainDb(value - (snrDb[base] ?? NaN))]];
  });
  const namesWhere = (holds: (model: (typeof MODELS)[number]) => boolean): string =>
    MODELS.filter(holds)
      .map((model) => MODEL_NAMES[model])
      .join(", ");
  const missing = [...new Set(Object.values(reasons))].map(
    (reason) => `${namesWhere((model) => reasons[model] === reason)} (${reason})`,
  );
  const dropped = namesWhere((model) => snrDb[model] === undefined);
  const size = antennas[0] * antennas[1] > 1 ? "elements and antennas" : "elements";
  return {
    content: [
      html`<p>
        All but “${MODEL_NAMES.direct}” and “${MODEL_NAMES.configured}” are the path by the surface, with ideal phases.
      </p>`,
      table("numbers", ["Model", "SNR", base === "exact" ? "Against exact" : "Against rank one"], rows),
      missing.length > 0 && note(`Models with no figure here: ${missing.join("; ")}.`),
    ],
    omissions: dropped
      ? [`These models are left out, as too slow for this many ${size}: ${dropped}. Run xlirs snr for them.`]
      : [],
  };
}
