/** A place in the file. Lines and columns count from 1; a fault of the whole file has neither. */
export interface TrfPlace {
  line: number | null;
  column: number | null;
  field: string | null;
}

export interface TrfProblem extends TrfPlace {
  cause: string;
  /** The place and the cause, as one sentence. */
  message: string;
}

export const WHOLE_FILE: TrfPlace = { line: null, column: null, field: null };

const PROBLEMS_IN_MESSAGE = 50;
/** More than a line for each of the most players: past that, it is some other kind of file. */
const MAX_PROBLEMS = 20_000;
const WARNINGS_PER_FIELD = 5;

/** A file that cannot be read. `problems` holds every bad line; the message, the first fifty. */
export class TrfError extends Error {
  override readonly name = 'TrfError';
  readonly kind: 'invalid' | 'too-large';
  readonly problems: TrfProblem[];

  constructor(kind: TrfError['kind'], problems: TrfProblem[]) {
    const lines = problems.slice(0, PROBLEMS_IN_MESSAGE).map(({ message }) => message);
    if (problems.length > lines.length) lines.push(`And ${problems.length - lines.length} more.`);
    super(lines.join('\n'));
    this.kind = kind;
    this.problems = problems;
  }
}

function problem({ line, column, field }: TrfPlace, cause: string): TrfProblem {
  const place = `Line ${line}${column ? `, column ${column}` : ''}${field ? ` (${field})` : ''}`;
  const message = line ? `${place}: ${cause}.` : `${cause[0].toUpperCase()}${cause.slice(1)}.`;
  return { line, column, field, cause, message };
}

export function tooLarge(place: TrfPlace, cause: string): TrfError {
  return new TrfError('too-large', [problem(place, cause)]);
}

/** Gathers what is wrong with a file while it is read, so that one error can list it all. */
export class Diagnostics {
  readonly #problems: TrfProblem[] = [];
  readonly #warnings: string[] = [];
  readonly #warningCounts = new Map<string, number>();

  error(place: TrfPlace, cause: string): void {
    if (this.#problems.push(problem(place, cause)) >= MAX_PROBLEMS) this.throwIfErrors();
  }

  warn(place: TrfPlace, cause: string): void {
    const field = place.field ?? cause;
    const count = (this.#warningCounts.get(field) ?? 0) + 1;
    this.#warningCounts.set(field, count);
    if (count <= WARNINGS_PER_FIELD) this.#warnings.push(problem(place, cause).message);
  }

  /** In the order found, so that a broken line comes before the games that it leaves unanswered. */
  throwIfErrors(): void {
    if (this.#problems.length > 0) throw new TrfError('invalid', this.#problems);
  }

  warnings(): string[] {
    const unlisted = [...this.#warningCounts]
      .filter(([, count]) => count > WARNINGS_PER_FIELD)
      .map(([field, count]) => `And ${count - WARNINGS_PER_FIELD} more like that (${field}).`);
    return [...this.#warnings, ...unlisted];
  }
}
