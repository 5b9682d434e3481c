import { setFlagsFromString } from 'node:v8';

/**
 * Pairing a file is over in a fifth of a second, too soon for V8's optimising compiler to earn back
 * the time that it takes. This has it wait for code that really is hot.
 */
export function tuneForShortRun(): void {
  // Other releases of V8 have other flags, and complain of one that they don't know.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=2000000');
}
