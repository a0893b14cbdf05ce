import type { StateResponse } from "@xlirs/channel";
import { readNetwork } from "@xlirs/formats";
import { skipOptions, warnFile, type OpenFile } from "../source.js";
import { checkImpedance } from "./reference-impedance.js";
import { constant, findVariable, isWanted, refuseName, refuseValue, type Variable, type Where } from "./where.js";

/** The reflection at one port of a Touchstone file: the first, unless `where` gives a `port` or a `mode`. */
export function touchstoneState(text: string, file: OpenFile, where: Where = {}): StateResponse {
  const network = readNetwork(text, skipOptions(file));
  let ports = network.ports.map(({ name, impedance }, k) => ({
    number: k + 1,
    impedance,
    variables: variablesOf(name, k + 1),
  }));
  for (const [name, wanted] of Object.entries(where)) {
    const variables = ports.map(
      (port) =>
        findVariable(port.variables, name) ??
        refuseName(
          file,
          name,
          port.variables.map((one) => one.name),
        ),
    );
    const values = variables.map(({ at }) => at(0));
    ports = ports.filter((_, k) => isWanted(variables[k], values[k], wanted));
    if (ports.length === 0) refuseValue(file, name, wanted, values);
  }
  const [{ number, impedance }] = ports;
  if (ports.length > 1) {
    const { name } = network.ports[number - 1];
    const taken = `S(${number},${number})${name ? `, the reflection at ${name}` : ""}`;
    const fix = `Confirm that with ${file.key}.where: {port: ${number}}, or give another.`;
    warnFile(
      file,
      "data-unused",
      `The file has ${network.ports.length} ports, and the state is taken to be ${taken}. ${fix}`,
    );
  }
  checkImpedance(file, impedance);
  const { frequencies, magnitudes, phases } = network.parameter(number, number);
  return { frequencies, amplitudes: magnitudes, phases };
}

// Touchstone counts each mode as a port. HFSS's comments say which mode it is, as in FloquetPort1:2.
function variablesOf(name: string | undefined, number: number): Variable[] {
  const mode = /:(\d+)$/.exec(name ?? "")?.[1];
  return [constant("port", String(number), ""), ...(mode ? [constant("mode", mode, "")] : [])];
}
