import type { JSX } from 'preact';
import type { Snapshot, Tiebreak } from '../../../shared/index.ts';
import { decimalsFor } from './formatting.ts';
import { PlayerName } from './player-labels.tsx';
import { playersById } from './players.ts';

interface SharesProps {
  snapshot: Snapshot;
  tiebreak: Tiebreak;
}

/** How a tie-break value came about: what each round gave, and what was cut. */
export function TiebreakShares({ snapshot, tiebreak }: SharesProps): JSX.Element {
  const { name, method, shares, value } = tiebreak;
  const decimals = decimalsFor([value, ...shares.map((share) => share.value ?? 0)]);
  // A pairing number or a rating comes from no round.
  if (shares.length === 0) return <p class="muted small">{method}</p>;
  return (
    <div class="stack">
      <p class="muted small">{method}</p>
      <table class="table shares" aria-label={`${name}, round by round`}>
        <thead>
          <tr>
            <th class="num">Rd</th>
            <th>Opponent</th>
            <th class="num">Share</th>
          </tr>
        </thead>
        <tbody>
          {shares.map((share) => {
            const opponent = playersById(snapshot).get(share.opponent ?? '');
            const shown = share.value?.toFixed(decimals);
            return (
              <tr key={share.round} class={share.counted ? undefined : 'muted'}>
                <td class="num muted">{share.round}</td>
                <td class="wide">
                  {opponent ? <PlayerName player={opponent} /> : 'No opponent'}
                  {share.note && <div class="muted small">{share.note}</div>}
                </td>
                <td class="num">{share.counted ? shown : <s>{shown}</s>}</td>
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <td />
            <th scope="row">{name}</th>
            <td class="num">{value.toFixed(decimals)}</td>
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
