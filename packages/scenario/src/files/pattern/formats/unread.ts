import { refuseFile } from "../../source.js";
import type { PatternFormat } from "../format.js";

const AS_TABLE = "export a table of θ, φ and the total gain";

function unread(name: string, marks: readonly RegExp[], fix: string): PatternFormat {
  return {
    name,
    matches: (start) => marks.every((mark) => mark.test(start)),
    read: (_, file) => refuseFile(file, `this is ${name}, which cannot be read; ${fix}`),
  };
}

/** Formats that are known only so that they can be refused by name. */
export const UNREAD_FORMATS = [
  unread("NEC's input", [/^G[WH][ \t,]{1,9}\d/m, /^GE\b/m], "run it with an RP card, and name the output"),
  unread("a Feko far-field file (.ffe)", [/^##File Type: {0,9}Far field/im], AS_TABLE),
  unread("a GRASP grid file (.grd)", [/^\+{4}[ \t]{0,99}[\r\n]\s{0,99}1\s/m], "export spherical cuts (.cut)"),
  unread("a Remcom antenna file (.uan)", [/^begin_<parameters>/m], AS_TABLE),
  unread("an NSMA antenna file (.adf)", [/^REVNUM:/m, /^ANTMAN:/m], "ask the vendor for its MSI (Planet) file"),
];
