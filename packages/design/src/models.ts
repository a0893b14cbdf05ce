import { ArgumentError, requireOneOf } from "@xlirs/geometry/checks";

/** Every figure of a link, by its key in `snrDb`, with the name that tables and legends give it. */
export const MODEL_NAMES = {
  exact: "Exact",
  integral: "Integral",
  lowerBound: "Lower bound",
  upperBound: "Upper bound",
  closedForm: "Closed form",
  limit: "Limit",
  farField: "Far-field law",
  rankOne: "Rank-one model",
  steered: "Steered beam",
  ceiling: "Ceiling",
  direct: "Direct path alone",
  configured: "As configured",
} as const;

/** A key of `snrDb`. All but `direct` and `configured` are the reflected path with ideal phases. */
export type Model = keyof typeof MODEL_NAMES;

/** A value for some of the models. */
export type ByModel<T> = { readonly [M in Model]?: T };

/** The keys of {@link MODEL_NAMES}, in the order that tables show them. */
export const MODELS = Object.keys(MODEL_NAMES) as readonly Model[];

/** The models asked for, checked, in their usual order. By default all. */
export function selectModels(only: readonly Model[] = MODELS): Model[] {
  if (only.length === 0) throw new ArgumentError("only must name at least one model");
  for (const model of only) requireOneOf("only", model, MODELS);
  return MODELS.filter((model) => only.includes(model));
}
