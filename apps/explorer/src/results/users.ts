import type { Scene } from "@xlirs/channel";
import type { SceneOptimum } from "@xlirs/design";
import type { Change } from "../change.js";
import { download, find, setText } from "../dom.js";
import { afterPause, type Signal } from "../signal.js";
import type { Store } from "../store.js";
import { estimateNote, sentence } from "../wording.js";
import { SECONDS } from "../work/budgets.js";
import { createLane } from "../work/lane.js";
import { whole } from "../work/subject.js";
import type { UsersAlone } from "../work/users.js";
import { recordAnswer } from "./timeline.js";
import { showUsers, usersCsv, type Served } from "./users-table.js";

/** The card of each user's SNR and rate, which a scene with several users has. */
export function connectUsers(store: Store, optimized: Signal<SceneOptimum | null>): void {
  const [card, status, save] = [find("#users"), find("#users-status"), find<HTMLButtonElement>("#users-csv")];
  const [live, full] = [createLane("usersAlone", { graceMs: 400, keepLate: true }), createLane("usersAlone")];
  let latest: Change | undefined;
  let served: Served = { alone: null, together: null };
  let [note, isEstimate] = ["", false];
  // The scene whose full figures are shown, which no late estimate may replace.
  let refined: Scene | undefined;

  const draw = (): void => latest && setText(status, `${showUsers(latest, served)} ${note}`.trim());
  const setBusy = (busy: boolean): void => {
    card.ariaBusy = String(busy);
    save.disabled = busy;
  };
  const take = ({ scene }: Change, news: UsersAlone): void => {
    if (scene.users.length !== latest?.scene.users.length) return;
    served = { ...served, alone: "omitted" in news ? null : news.figures };
    note = "omitted" in news ? sentence(news.omitted) : estimateNote(news.assumptions);
    isEstimate = "assumptions" in news && news.assumptions.length > 0;
    setBusy(scene !== latest.scene);
    draw();
  };
  const refineSoon = afterPause(250, () => {
    const change = latest;
    if (!change || card.hidden) return;
    full.run(
      { subject: whole(change), seconds: SECONDS.rest },
      (news) => {
        refined = change.scene;
        take(change, news);
      },
      (omitted) => take(change, { omitted, seconds: Infinity }),
    );
  });
  const follow = (change: Change): void => {
    const show = (news: UsersAlone): void => {
      if ("omitted" in news) return;
      if (refined !== latest?.scene) take(change, news);
      recordAnswer("xlirs:users", change.time);
    };
    // A failure comes again, and is shown, once the input rests.
    live.run({ subject: whole(change), seconds: 2 * SECONDS.move }, show, () => undefined);
  };

  store.subjectChanged.listen((change) => {
    const [before, { scene }] = [latest?.scene, change];
    latest = change;
    card.hidden = scene.users.length < 2;
    if (scene === before) return draw();
    full.drop();
    if (scene.users.length !== before?.users.length || change.cause === "load")
      served = { alone: null, together: null };
    if (card.hidden) return;
    setBusy(true);
    if (!change.given.some(Boolean)) follow(change);
    if (change.cause !== "scene") draw();
    refineSoon();
  });
  optimized.listen((found) => {
    served = { ...served, together: found?.answer ?? null };
    draw();
  });
  find("tbody", card).addEventListener("click", ({ target }) => {
    const user = target instanceof HTMLElement ? target.dataset.user : undefined;
    if (user) store.select({ kind: "user", index: Number(user) });
  });
  save.addEventListener(
    "click",
    () => latest && download(isEstimate ? "users-estimate.csv" : "users.csv", "text/csv", usersCsv(latest, served)),
  );
}
