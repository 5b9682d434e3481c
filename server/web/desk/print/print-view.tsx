import type { JSX } from 'preact';
import type { Round } from '../../../../shared/index.ts';
import { Link } from '../../common/router.tsx';
import { useDesk } from '../context.ts';
import { RoundLinks } from '../controls/round-links.tsx';
import { ByBoard, ByName, StandingsSheet } from './lists.tsx';
import { Slips } from './slips.tsx';

const SHEETS = [
  { path: 'boards', label: 'By board', Sheet: ByBoard },
  { path: 'names', label: 'By name', Sheet: ByName },
  { path: 'standings', label: 'Standings', Sheet: StandingsSheet },
  { path: 'slips', label: 'Result slips', Sheet: Slips },
];

/** The sheet on the screen is the one that is printed; the rest of the desk is left off. */
export function PrintView({ sheet, round }: { sheet?: string; round: Round }): JSX.Element {
  const { pathTo } = useDesk();
  const chosen = SHEETS.find(({ path }) => path === sheet) ?? SHEETS[0];
  return (
    <div class="print-view">
      <div class="view-head">
        <nav class="round-links" aria-label="Sheets">
          {SHEETS.map(({ path, label }) => (
            <Link
              key={path}
              href={pathTo(`print/${path}/${round.round}`)}
              current={path === chosen.path}
            >
              {label}
            </Link>
          ))}
        </nav>
        <RoundLinks view={`print/${chosen.path}`} current={round.round} />
        <div class="cluster">
          <button type="button" class="button primary" onClick={() => print()}>
            Print
          </button>
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: keys must be able to scroll it */}
      <section class="scroller" tabIndex={0} aria-label="Preview">
        <div class="sheet">
          <chosen.Sheet round={round} />
        </div>
      </section>
    </div>
  );
}
