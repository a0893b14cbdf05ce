/** The largest inputs that the package takes. Past one, a function throws before it allocates or starts work. */
export const CHANNEL_LIMITS = {
  /** Elements along one side of a surface. M_y·M_z then still counts exactly in a double. */
  elementsPerSide: 9e7,
  /** Elements, for work that visits each one: states, given phases, channels, beam maps and band responses. */
  visitedElements: 2.5e7,
  /** The element pattern's exponent q. */
  q: 100,
  /** States of one cell; 2⁸, for 8 bits. */
  states: 256,
  /** A state's amplitude: +1 dB, since measured ones can be a little over 1. */
  stateAmplitude: 1.1220184543019636,
  /** The least share of the power that a surface reflects: −400 dB. */
  minEfficiency: 1e-40,
  /** Of one scene. */
  surfaces: 64,
  users: 10_000,
  walls: 1000,
  /** A terminal's gain as a ratio; 80 dBi. */
  gain: 1e8,
  /** Antennas of one array. */
  antennas: 1e6,
  /** Antennas of one array, for work on the exact H. */
  exactAntennas: 256,
  /** Elements × antennas, for work on the exact H. */
  exactEntries: 6.4e7,
  /** Bytes of one matrix. */
  matrixBytes: 1.6e9,
  /** The shortest and the longest length in metres, so that no product of four distances leaves a double's range. */
  minLength: 1e-9,
  maxLength: 1e12,
} as const;

/** A count as the messages about limits write it. */
export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}
