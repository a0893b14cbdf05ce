/** A repeatable source of random numbers. */
export interface Random {
  /** In (0, 1). */
  uniform(): number;
  /** Gaussian, with unit variance. */
  normal(): number;
}

// MurmurHash3's finaliser.
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

/** One sequence for each list of whole numbers below 2³², so that a task's draws do not depend on where it runs. */
export function createRandom(...keys: readonly number[]): Random {
  let counter = keys.reduce((hash, key) => scramble(scramble(hash + 1) ^ key), 0);
  const uniform = (): number => (scramble((counter = (counter + 0x9e3779b9) | 0)) + 0.5) / 2 ** 32;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}
