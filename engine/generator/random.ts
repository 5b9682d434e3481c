/** A number from 0 up to, but not including, 1. */
export type Random = () => number;

/** The same seed gives the same numbers on every machine: a Weyl sequence, scrambled. */
export function seededRandom(seed: number | string): Random {
  let state = 0;
  for (const character of String(seed)) state = scramble(state + character.charCodeAt(0));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
}

/** The finaliser of MurmurHash3. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A whole number from `least` to `most`, both included. */
export function between(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}
