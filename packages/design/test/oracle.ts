// The SNR of a link as configured, from the model's formulas and by plain search. It calls no code of the packages.
import { channel, columns, direct, polar, product, size, total, type Wave } from "../../channel/test/twin.js";

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const conjugate = ([re, im]: Wave): Wave => [re, -im];
const angle = ([re, im]: Wave) => Math.atan2(im, re);
const norm = (row: Wave[]) => Math.hypot(...row.flat());

function inner(a: Wave[], b: Wave[]): Wave {
  let [re, im] = [0, 0];
  for (let k = 0; k < a.length; k++) {
    re += a[k][0] * b[k][0] - a[k][1] * b[k][1];
    im += a[k][0] * b[k][1] + a[k][1] * b[k][0];
  }
  return [re, im];
}

// The twin takes a surface at the origin that faces +x.
function inSurfaceFrame(link) {
  const { position: centre, normal, right, up } = link.surface.pose;
  const local = (terminal) => {
    const offset = terminal.position.map((value, axis) => value - centre[axis]);
    return { ...terminal, position: [normal, right, up].map((axis) => dot(axis, offset)) };
  };
  return { ...link, bs: local(link.bs), user: local(link.user) };
}

/**
 * The reflections that give the largest |offset + Σ term·reflection|. Whatever direction the best sum has, each cell
 * takes the state that reaches furthest along it; so try one direction between each two at which some cell's choice ties.
 */
function bestStates(terms: Wave[], states: Wave[], offset: Wave): Wave[] {
  const gaps = states.flatMap((a) => states.filter((b) => b !== a).map((b): Wave => [a[0] - b[0], a[1] - b[1]]));
  const turn = 2 * Math.PI;
  const ties = terms
    .flatMap((term, cell) => gaps.map((gap) => ({ cell, at: (angle(product(term, gap)) + 1.25 * turn) % turn })))
    .sort((a, b) => a.at - b.at);
  const furthest = (cell: number, direction: number) => {
    const reaches = states.map((state) => product(product(terms[cell], state), polar(1, -direction))[0]);
    return states[reaches.indexOf(Math.max(...reaches))];
  };
  const chosen = terms.map((): Wave => [0, 0]);
  const unsettled = [...terms.keys()];
  let [sum, most, best, from] = [offset, -1, 0, 0];
  for (const { cell, at } of [...ties, { cell: 0, at: turn }]) {
    if (at - from > 1e-12) {
      const direction = (from + at) / 2;
      for (const m of unsettled.splice(0)) {
        const [old, next] = [chosen[m], (chosen[m] = furthest(m, direction))];
        sum = total([sum, product(terms[m], [next[0] - old[0], next[1] - old[1]])]);
      }
      if (size(sum) > most) [most, best] = [size(sum), direction];
    }
    from = at;
    unsettled.push(cell);
  }
  return terms.map((_, cell) => furthest(cell, best));
}

function bestReflections({ states, phases, stateNumbers }, terms: Wave[], offset: Wave): Wave[] {
  if (phases) return terms.map((_, m) => polar(stateNumbers ? states[stateNumbers[m]].amplitude : 1, phases[m]));
  if (!states) return terms.map((term) => polar(1, angle(offset) - angle(term)));
  const reflections = states.map(({ amplitude, phase }) => polar(amplitude, phase));
  return bestStates(terms, reflections, offset);
}

/** The best cells for the beam and the best beam for the cells, in turn, from each of several first beams. */
export function slowDb(posed) {
  const link = inSurfaceFrame(posed);
  const [H, d] = [columns(link), direct(link)];
  const g = channel(link, link.user).map((wave) => product(wave, [Math.sqrt(link.surface.efficiency), 0]));
  const byAntenna = H.map((column) => column.map((wave, m) => product(g[m], wave)));
  const rows = g.map((_, m) => byAntenna.map((column) => column[m]));
  const climb = (start: Wave[]) => {
    let [row, reached] = [start, 0];
    while (norm(row) > 0) {
      const beam = row.map((entry) => product(conjugate(entry), [1 / norm(row), 0]));
      const reflections = bestReflections(
        link.surface,
        rows.map((of) => inner(of, beam)),
        inner(d, beam),
      );
      row = d.map((entry, n) => total([entry, inner(byAntenna[n], reflections)]));
      if (H.length === 1) return size(row[0]);
      if (norm(row) <= reached * (1 + 1e-14)) break;
      reached = norm(row);
    }
    return reached;
  };
  // A row is what each antenna gives by one path: the direct one, or that by the first, middle or last cell.
  const starts = H.length === 1 ? [[polar(1, 0)]] : [d, rows[0], rows[rows.length >> 1], rows.at(-1)!];
  return 10 * Math.log10(link.power.transmitSnr * Math.max(...starts.map(climb)) ** 2);
}
