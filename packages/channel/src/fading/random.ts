import { once } from "../math/once.js";

/** The random numbers of one draw. */
export interface Random {
  /** In (0, 1). */
  uniform(): number;
  /** Fills `out` with independent Gaussians of unit variance. */
  gaussians(out: Float64Array): void;
}

// Marsaglia and Tsang's ziggurat: 256 layers of equal area, of which the lowest holds the tail. A word's low 8 bits pick
// the layer, and the other 24 the place across it.
const [LAYERS, TAIL, AREA, PLACES] = [256, 3.6541528853610088, 4.92867323399e-3, 2 ** 23];

const bell = (x: number): number => Math.exp(-0.5 * x * x);

/** By layer. */
interface Ziggurat {
  /** From one place to the next. */
  readonly steps: Float64Array;
  /** The places to each side that lie wholly under the bell. */
  readonly cores: Int32Array;
  readonly floors: Float64Array;
}

const ziggurat = once((): Ziggurat => {
  const widths = new Float64Array(LAYERS + 1);
  widths.set([AREA / bell(TAIL), TAIL]);
  for (let k = 2; k < LAYERS; k++) widths[k] = Math.sqrt(-2 * Math.log(AREA / widths[k - 1] + bell(widths[k - 1])));
  return {
    steps: widths.map((width) => width / PLACES),
    cores: new Int32Array(LAYERS).map((_, k) => Math.round((PLACES * widths[k + 1]) / widths[k])),
    floors: widths.map(bell),
  };
});

// Blackman and Vigna's xoshiro128++. Its period is 2¹²⁸ − 1, so no two draws overlap.
function nextWord(state: Int32Array): number {
  const sum = (state[0] + state[3]) | 0;
  const word = (((sum << 7) | (sum >>> 25)) + state[0]) | 0;
  const shifted = state[1] << 9;
  state[2] ^= state[0];
  state[3] ^= state[1];
  state[1] ^= state[2];
  state[0] ^= state[3];
  state[2] ^= shifted;
  state[3] = (state[3] << 11) | (state[3] >>> 21);
  return word;
}

function uniform(state: Int32Array): number {
  return ((nextWord(state) >>> 0) + 0.5) / 2 ** 32;
}

// The Gaussian for one of the 1.5% of words that fall outside their layer's core.
function beyondCore(state: Int32Array, { steps, cores, floors }: Ziggurat, first: number): number {
  for (let word = first; ; word = nextWord(state)) {
    const layer = word & 255;
    const place = word >> 8;
    const x = (place + 0.5) * steps[layer];
    if ((place ^ (place >> 31)) < cores[layer]) return x;
    while (layer === 0) {
      const excess = -Math.log(uniform(state)) / TAIL;
      if (-2 * Math.log(uniform(state)) > excess * excess) return Math.sign(x) * (TAIL + excess);
    }
    if (floors[layer] + uniform(state) * (floors[layer + 1] - floors[layer]) < bell(x)) return x;
  }
}

const BATCH = 1024;

// The index and the word of each value of a batch that is still to be settled.
const outliers = new Int32Array(2 * BATCH);

// Gives the length of `outliers`. It restates nextWord with the state in registers, which halves its time.
function fillCores(state: Int32Array, { steps, cores }: Ziggurat, out: Float64Array, from: number, to: number): number {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  let count = 0;
  for (let i = from; i < to; i++) {
    const sum = (a + d) | 0;
    const word = (((sum << 7) | (sum >>> 25)) + a) | 0;
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    const place = word >> 8;
    out[i] = (place + 0.5) * steps[word & 255];
    if ((place ^ (place >> 31)) < cores[word & 255]) continue;
    outliers[count++] = i;
    outliers[count++] = word;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
  return count;
}

function fillGaussians(state: Int32Array, layers: Ziggurat, out: Float64Array): void {
  for (let first = 0; first < out.length; first += BATCH) {
    const count = fillCores(state, layers, out, first, Math.min(first + BATCH, out.length));
    for (let k = 0; k < count; k += 2) out[outliers[k]] = beyondCore(state, layers, outliers[k + 1]);
  }
}

// Wellons's lowbias32, which maps the words one to one.
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const second = Math.imul(first ^ (first >>> 15), 0x846ca68b);
  return second ^ (second >>> 16);
}

/** One sequence for each seed and draw, both below 2³², so that a draw does not depend on where or when it is made. */
export function randomOf(seed: number, draw: number): Random {
  const state = new Int32Array(4);
  // A Feistel chain: any two neighbouring words tell the seed and the draw.
  for (let k = 0, a = seed, b = draw; k < 8; k++) {
    const next = a ^ mix((b + Math.imul(k + 1, 0x9e3779b9)) | 0);
    a = b;
    state[k & 3] = b = next;
  }
  return { uniform: () => uniform(state), gaussians: (out) => fillGaussians(state, ziggurat(), out) };
}
