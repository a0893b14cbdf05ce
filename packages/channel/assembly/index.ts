import { initPhasors } from "./phasors";
import { initPower } from "./power";

export { delays } from "./delay";
export { field, setSource } from "./field";
export { combine, gram, multiply } from "./matrix";

initPhasors();
initPower();
