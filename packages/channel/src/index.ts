export { checkLink } from "./check-link.js";
export { createLink, type LinkOptions, type SurfaceOptions, type TerminalOptions } from "./create-link.js";
export { CHANNEL_LIMITS } from "./limits.js";
export type { Aperture, BaseStation, CellState, Link, Power, Surface, Terminal, TerminalPattern } from "./link.js";
export { stateNumbers, uniformStates } from "./states.js";
export { fromDb, SPEED_OF_LIGHT, toDb } from "./units.js";
