import { setConstant, WHOLE_ROUNDER } from "./memory";
import { initPhasors } from "./phasors";
import { initPower } from "./power";

export { field, setSource } from "./field";
export * from "./map/index";
export { combine, gram, multiply } from "./matrix";

setConstant(WHOLE_ROUNDER, 12582912);
initPhasors();
initPower();
export * from "./cascade";
