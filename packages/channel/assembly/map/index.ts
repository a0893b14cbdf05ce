// The kernel of beam maps. engines/kernel/simd-map.ts drives it.
import { initAngles } from "./angles";
import { initTurn } from "./turn";

export { addField, setWave } from "./carrier";
export { planeOf, takeField } from "./grid";
export { interpolate, lagrange } from "./interpolate";
export { addPatch } from "./patch";
export { setHornReference, setPattern } from "./patterns";
export { layGrid, setPlacement } from "./place";
export { setSlant } from "./polarization";
export { setPatch } from "./shape";
export { setTable, setTableAxes } from "./table";
export { setWalls } from "./walls";

initTurn();
initAngles();
