import { contributionChart, type ChartOptions } from "@xlirs/charts";
import { contributionImage, sizeCurve, sizeSurface, type SizePoint, type Sizing } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { fullFigures, liveFigures } from "./figures.js";
import { floor } from "./floor.js";
import { pictures } from "./pictures.js";
import { read } from "./read.js";
import type { Subject } from "./subject.js";
import { optimum, usersAlone } from "./users.js";

function* curve(subject: Subject): Generator<SizePoint[]> {
  yield sizeCurve(subject.scene, 60, subject);
}

function* sizing({ subject, targetDb }: { subject: Subject; targetDb: number }): Generator<Sizing> {
  yield sizeSurface(subject.scene, targetDb, subject);
}

function* contribution({ subject, options }: { subject: Subject; options: ChartOptions }): Generator<TopLevelSpec> {
  yield contributionChart(contributionImage(subject.scene, undefined, subject), options);
}

/** All the work that is kept off the page's own thread. */
export const TASKS = {
  read,
  liveFigures,
  fullFigures,
  curve,
  sizing,
  contribution,
  pictures,
  floor,
  usersAlone,
  optimum,
};
