import { ArgumentError, NoLegalPairingError } from '../engine/errors.ts';
import { printNote } from './terminal.ts';

/** The exit codes of JaVaFo's successors, which calling programs rely on, and one of our own. */
export const EXIT = {
  noPairing: 1,
  unexpected: 2,
  invalid: 3,
  tooLarge: 4,
  fileAccess: 5,
  differs: 6,
} as const;

/** A failure whose message tells the user all they need. */
export class CliError extends Error {
  override readonly name = 'CliError';
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT.invalid) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function reportFailure(error: unknown): void {
  const exitCode = exitCodeOf(error);
  const isExpected = exitCode !== null && error instanceof Error;
  printNote(isExpected ? error.message : `Upfloat met an unexpected error.\n${traceOf(error)}`);
  process.exitCode = exitCode ?? EXIT.unexpected;
}

export function exitCodeOf(error: unknown): number | null {
  if (error instanceof CliError) return error.exitCode;
  if (error instanceof NoLegalPairingError) return EXIT.noPairing;
  return error instanceof ArgumentError ? EXIT.invalid : null;
}

function traceOf(error: unknown): string {
  return (error instanceof Error && error.stack) || String(error);
}
