import type { JSX } from 'preact';
import { ApiError, type Problem } from '../../../../shared/index.ts';

/** Why something was not done, with every bad row of a file. */
export function ErrorMessage({ error }: { error: unknown }): JSX.Element {
  const rows = error instanceof ApiError ? error.problem.rows : undefined;
  return (
    <div class="callout danger" role="alert">
      {rows?.length ? (
        <BadRows rows={rows} />
      ) : error instanceof Error ? (
        error.message
      ) : (
        String(error)
      )}
    </div>
  );
}

export function BadRows({ rows }: { rows: NonNullable<Problem['rows']> }): JSX.Element {
  return (
    <>
      <b>Nothing is imported until this is mended.</b>
      <ul class="bullets">
        {rows.map(({ row, message }) => (
          <li key={`${row} ${message}`}>{message}</li>
        ))}
      </ul>
    </>
  );
}
