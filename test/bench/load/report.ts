export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The value that nine in ten do not exceed. */
export function nineInTen(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.9) - 1];
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Prints one row of the load table. A miss fails the benchmark. */
export function report(work: string, measured: string, holds: boolean): void {
  console.log(`${holds ? 'holds ' : 'MISSED'}  ${work}: ${measured}`);
  if (!holds) process.exitCode = 1;
}

export function reportRatio(
  work: string,
  [ours, baseline]: readonly number[],
  unit: string,
  maxRatio: number,
): void {
  const ratio = ours / baseline;
  const figures = `${ours.toFixed(1)} ${unit} against ${baseline.toFixed(1)} ${unit}`;
  report(work, `${figures}, ${ratio.toFixed(2)} times (at most ${maxRatio})`, ratio <= maxRatio);
}
