import { formatQuantity, mapImage, type MapImage } from "@xlirs/charts";
import type { Change } from "../change.js";
import { find, setText, svg, withAttributes } from "../dom.js";
import { afterPause } from "../signal.js";
import type { Theme } from "../theme.js";
import { isSite } from "../things.js";
import { GIVEN_CELLS_NOTE, sentence } from "../wording.js";
import type { Area, FloorNews } from "../work/floor.js";
import { createLane } from "../work/lane.js";
import { freeLink, type Subject } from "../work/subject.js";
import { fromPixel, toPixel, type Frame } from "./frame.js";
import type { View } from "./view.js";

// All that the map depends on. The user's own place on the floor is no part of that, so dragging one costs no map.
function stateOf({ scene }: Subject, area: Area): string {
  const [user] = scene.users;
  const anywhere = { ...scene, users: [{ ...user, name: "", weight: 1, position: user.position[2] }] };
  // A pattern's table is long, and a new one comes only with a new text.
  return JSON.stringify([anywhere, area], (_, value: unknown) =>
    value instanceof Float64Array ? value.length : value,
  );
}

/** The colours of the maps of one scene. From its first drag on they are held, so that a change of colour is one of SNR. */
interface Scale {
  range?: MapImage["range"];
  isHeld?: boolean;
}

function showKey({ range, stops }: MapImage, snrDb: Float64Array): void {
  const above = snrDb.some((value) => value > range[1]) ? "≥ " : "";
  setText(find("#floor-low"), `≤ ${range[0]}`.replace("-", "−"));
  setText(find("#floor-high"), `${above}${range[1]} dB`.replace("-", "−"));
  find("#floor-bar").style.background = `linear-gradient(to right, ${stops.join()})`;
}

/** The coverage map under the plan: coarse while the input moves, and finer once it rests. A site starts with it on. */
export function connectFloor(root: SVGElement, plan: View, theme: Theme): void {
  const [toggle, status] = [find<HTMLInputElement>("#floor-shown"), find("#floor-status")];
  const image = svg("image", { class: "floor", preserveAspectRatio: "none" });
  // A new worker is several times slower until its code is compiled, so this one is given time to finish.
  const lane = createLane("floor", { graceMs: 5000, keepLate: true });
  let latest: { change: Change; frame: Frame } | undefined;
  let shown: { news: FloorNews; area: Area; state: string; scale: Scale } | undefined;
  let request: { subject: Subject; area: Area } | undefined;
  let state = "";
  let scale: Scale = {};
  // Counts the fresh starts, such as for another scenario. A map that was asked for before the last is not shown.
  let starts = 0;
  root.prepend(image);

  const place = (): void => {
    const isMapped = toggle.checked && shown !== undefined && "map" in shown.news;
    find("#scene").classList.toggle("mapped", isMapped);
    status.hidden = !toggle.checked;
    withAttributes(image, { "aria-busy": String(shown?.state !== state) });
    if (!shown || !latest) return;
    const { frame } = latest;
    const [low, high] = [shown.area.low, shown.area.high].map((corner) => toPixel(frame, [...corner, 0]));
    withAttributes(image, { x: low[0], y: high[1], width: high[0] - low[0], height: low[1] - high[1] });
  };
  const paint = (): void => {
    place();
    if (!shown) return setText(status, "Computing the coverage…");
    const { news } = shown;
    if ("omitted" in news) return setText(status, sentence(`no coverage map: ${news.omitted}`));
    const picture = mapImage(news.map, { theme: theme.name(), range: shown.scale.range });
    withAttributes(image, { href: picture.url, "data-points": news.map.snrDb.length });
    showKey(picture, news.map.snrDb);
    const height = formatQuantity(news.map.axes.z[0], "m");
    const meaning = `The SNR that a user would get at z = ${height}, with the cells set for that spot.`;
    const silence = news.map.snrDb.includes(-Infinity) ? "Grey has no signal." : "";
    const given = latest?.change.given.some(Boolean) ? GIVEN_CELLS_NOTE : "";
    setText(
      status,
      [meaning, silence, given, ...news.notes, news.isFinal ? "" : "Refining…"].filter(Boolean).join(" "),
    );
  };
  const compute = (isMoving: boolean): void => {
    if (!request) return;
    const [asked, start] = [{ area: request.area, state, scale }, starts];
    const show = (news: FloorNews): void => {
      if (start !== starts) return;
      const isFixed = asked.scale.isHeld && asked.scale.range;
      if (!isFixed && "map" in news && news.map.snrDb.some(Number.isFinite))
        asked.scale.range = mapImage(news.map).range;
      shown = { ...asked, news };
      paint();
    };
    lane.run({ ...request, isMoving }, show, (omitted) => show({ omitted }));
  };
  const refineSoon = afterPause(250, () => compute(false));
  const update = (): void => {
    if (!latest) return;
    const { change, frame } = latest;
    const area = { low: fromPixel(frame, [0, frame.height]), high: fromPixel(frame, [frame.width, 0]) };
    request = toggle.checked ? { subject: freeLink(change), area } : undefined;
    const before = state;
    state = request ? stateOf(request.subject, area) : "";
    place();
    if (state === before) return;
    if (request && change.cause === "scene") scale.isHeld = true;
    else scale = {};
    if (!request) return lane.drop();
    compute(true);
    refineSoon();
  };

  plan.drawn.listen((next) => {
    const [before, { scene, cause }] = [latest?.change.scene, next.change];
    latest = next;
    if (scene !== before && (cause === "load" || cause === "text")) state = "";
    if (!before || (scene !== before && cause === "load") || isSite(scene) !== isSite(before)) {
      [toggle.checked, shown, scale] = [isSite(scene), undefined, {}];
      starts++;
      paint();
    }
    update();
  });
  toggle.addEventListener("change", update);
  theme.changed.listen(paint);
}
