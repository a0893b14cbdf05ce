// Each export is a pattern, by the name that scenarios give it. One that is listed here works in every command.
export { dipole } from "./patterns/dipole.js";
export { flat } from "./patterns/flat.js";
export { horn } from "./patterns/horn.js";
export { tr38901 } from "./patterns/tr38901.js";
