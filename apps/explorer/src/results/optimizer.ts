import { formatObjective } from "@xlirs/charts";
import type { ObjectiveName, OptimumAnswer, SceneOptimum } from "@xlirs/design";
import { find, html, setText } from "../dom.js";
import { createSignal, type Signal } from "../signal.js";
import type { Store } from "../store.js";
import { ownWarnings } from "../warnings.js";
import { formatRate, sentence } from "../wording.js";
import { createLane } from "../work/lane.js";
import { whole, type Subject } from "../work/subject.js";

const OBJECTIVES: Readonly<Record<ObjectiveName, { goal: string; value: string }>> = {
  "sum-rate": { goal: "Highest weighted sum rate", value: "The weighted sum rate" },
  "max-min": { goal: "Best for the weakest", value: "The lowest SINR" },
  broadcast: { goal: "One signal for all", value: "The lowest SNR" },
};

// In bit/s/Hz: a rate that shows as 0.00.
const UNSERVED = 0.005;

function summary(answer: OptimumAnswer, { scene }: Subject): (Node | string)[] {
  const { objective, unit, value, inTurn, withoutSurface, warnings } = answer;
  const format = (figure: number): string =>
    unit === "dB" ? formatObjective(figure, unit) : formatRate(figure, scene.power.bandwidth);
  const others = [
    inTurn && `${format(inTurn.value)} with the users taking turns`,
    scene.direct && withoutSurface && `${format(withoutSurface.value)} without a surface`,
  ].filter(Boolean);
  const unserved = answer.users.filter(({ spectralEfficiency }) => spectralEfficiency < UNSERVED).length;
  const total = answer.users.reduce((sum, { spectralEfficiency }) => sum + spectralEfficiency, 0);
  const notes = [
    objective === "sum-rate" &&
      answer.users.some(({ weight }) => weight !== 1) &&
      `Without their weights, the rates add up to ${format(total)}.`,
    objective === "sum-rate" &&
      unserved > 0 &&
      `${unserved} of the users ${unserved > 1 ? "get" : "gets"} nothing. Try more antennas at the base station, or another objective.`,
    ...ownWarnings(scene, warnings),
    "To search further, or to write the setting to a file, save the scenario and run xlirs optimize.",
    // Math.sin, exp, log and pow differ in the last bit between JavaScript engines, and the search amplifies that.
    warnings.some(({ code }) => code === "local-optimum") &&
      "That command's figures can differ from these: a browser rounds differently, which can lead to another local optimum.",
  ];
  return [
    `${OBJECTIVES[objective].value} is `,
    html("strong", {}, format(value)),
    others.length > 0 ? `, against ${others.join(", and ")}.` : ".",
    ...notes.flatMap((note) => (note ? html("small", {}, note) : [])),
  ];
}

/** The button that serves all users at once. Its signal gives what it found, and null once that is out of date. */
export function connectOptimizer(store: Store): Signal<SceneOptimum | null> {
  const [menu, button] = [find<HTMLSelectElement>("#objective"), find("#optimize")];
  const [bar, output] = [find<HTMLProgressElement>("#search"), find("#optimum")];
  const [lane, optimized] = [createLane("optimum"), createSignal<SceneOptimum | null>()];
  let subject: Subject | undefined;
  let state: "idle" | "searching" | "answered" = "idle";

  const enter = (next: typeof state, ...words: (Node | string)[]): void => {
    state = next;
    bar.hidden = state !== "searching";
    setText(button, state === "searching" ? "Stop" : "Optimise");
    output.replaceChildren(...words);
    if (state !== "answered") optimized.emit(null);
  };
  const reset = (...words: string[]): void => {
    if (state === "idle") return;
    lane.drop();
    enter("idle", ...words);
  };
  const search = (asked: Subject): void => {
    bar.value = 0;
    enter("searching", "Searching…");
    lane.run(
      { subject: asked, objective: menu.value as ObjectiveName },
      (news) => {
        if (typeof news === "number") return void (bar.value = news);
        enter("answered", ...summary(news.answer, asked));
        optimized.emit(news);
      },
      (message) => enter("answered", sentence(message)),
    );
  };

  menu.append(...Object.entries(OBJECTIVES).map(([value, { goal }]) => html("option", { value }, goal)));
  menu.addEventListener("change", () => reset());
  button.addEventListener("click", () => {
    if (state === "searching") reset("Stopped.");
    else if (subject) search(subject);
  });
  store.subjectChanged.listen((change) => {
    if (change.scene !== subject?.scene) reset("The scene has changed. Optimise again to serve the users together.");
    if (change.cause === "load") output.replaceChildren();
    subject = whole(change);
  });
  return optimized;
}
