/** Long work that its caller may pause, so that a server can answer others in between. */
export type Steps<Result> = Generator<void, Result, void>;

/** About a millisecond's worth of players' rounds. */
const CELLS_PER_STEP = 2000;

/** Does the work with no pause. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** How many rows of a table make one step. */
export function rowsPerStep(columns: number): number {
  return Math.ceil(CELLS_PER_STEP / (columns + 1));
}

/** As `rows.map(make)`, for a table of so many columns. */
export function* mapInSteps<Row, Made>(
  rows: readonly Row[],
  columns: number,
  make: (row: Row) => Made,
): Steps<Made[]> {
  const size = rowsPerStep(columns);
  const made: Made[] = [];
  while (made.length < rows.length) {
    made.push(...rows.slice(made.length, made.length + size).map((row) => make(row)));
    yield;
  }
  return made;
}
