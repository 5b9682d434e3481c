import type { JSX } from 'preact';
import type { PlayerId } from '../../../../shared/index.ts';
import { byeName } from '../../common/formatting.ts';
import { Piece } from '../../common/player-labels.tsx';
import { useDesk } from '../context.ts';
import { nameOf } from '../player-names.ts';
import { type PastRound, pastRounds } from './past-rounds.ts';

/** Whom a picked player has met, and with which colour. It takes the same room without one. */
export function PastGames(props: { player: PlayerId | null; round: number }): JSX.Element {
  const { player, round } = props;
  const { snapshot } = useDesk();
  const style = { '--rounds': round - 1 };
  if (!player) {
    return (
      <p class="past-games muted" style={style}>
        Pick a player to see their opponents and colours.
      </p>
    );
  }

  function cell(past: PastRound): JSX.Element {
    if (past.kind === 'bye') return <span class="muted">{byeName(snapshot, past.bye)}</span>;
    const opponent = nameOf(snapshot, past.opponent);
    return (
      <>
        {past.kind === 'game' ? <Piece colour={past.colour} /> : <span class="muted">forfeit</span>}{' '}
        <bdi title={opponent}>{opponent}</bdi>
      </>
    );
  }
  return (
    <ol
      class="past-games"
      style={style}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: keys must be able to scroll it
      tabIndex={0}
      aria-label={`Rounds of ${nameOf(snapshot, player)}`}
    >
      {pastRounds(snapshot, player, round).map((past, index) => (
        <li key={index}>
          <b>R{index + 1}</b> {cell(past)}
        </li>
      ))}
    </ol>
  );
}
