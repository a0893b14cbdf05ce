import type { Link } from "@xlirs/channel";
import { contributionChart, type ChartOptions } from "@xlirs/charts";
import { contributionImage, sizeCurve, sizeSurface, type SizePoint, type Sizing } from "@xlirs/design";
import type { TopLevelSpec } from "vega-lite";
import { fullFigures, liveFigures } from "./figures.js";
import { pictures } from "./pictures.js";
import { read } from "./read.js";

function* curve(link: Link): Generator<SizePoint[]> {
  yield sizeCurve(link, 60);
}

function* sizing({ link, targetDb }: { link: Link; targetDb: number }): Generator<Sizing> {
  yield sizeSurface(link, targetDb);
}

function* contribution({ link, options }: { link: Link; options: ChartOptions }): Generator<TopLevelSpec> {
  yield contributionChart(contributionImage(link), options);
}

/** All the work that is kept off the page's own thread. */
export const TASKS = { read, liveFigures, fullFigures, curve, sizing, contribution, pictures };
