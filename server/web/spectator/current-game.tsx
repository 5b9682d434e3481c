import type { JSX } from 'preact';
import {
  formatResult,
  type Player,
  type Round,
  type Seat,
  type Snapshot,
  seatOf,
  sideResult,
} from '../../../shared/index.ts';
import { byeName, byeScore, COLOUR_NAMES, SIDE_RESULT_NAMES } from '../common/formatting.ts';
import { Piece } from '../common/player-labels.tsx';
import { playerOf } from '../common/players.ts';
import { PlayerLink } from './player-link.tsx';

interface CurrentGameProps {
  snapshot: Snapshot;
  round: Round;
  player: Player;
}

/** A player's board, colour, opponent and result in the latest round, or their bye. */
export function CurrentGame(props: CurrentGameProps): JSX.Element {
  const { snapshot, round, player } = props;
  const seat = seatOf(round, player.id);
  return (
    <div class="current-game" aria-live="polite">
      <h3 class="small-heading">Round {round.round}</h3>
      {seat ? <Game snapshot={snapshot} seat={seat} /> : <Bye {...props} />}
    </div>
  );
}

function Game({ snapshot, seat }: { snapshot: Snapshot; seat: Seat }): JSX.Element {
  const { board, result } = seat.board;
  const opponent = playerOf(snapshot, seat.opponent);
  const outcome = sideResult(result, seat.colour);
  return (
    <>
      <p class="seat">
        Board {board}{' '}
        <span>
          <Piece colour={seat.colour} /> {COLOUR_NAMES[seat.colour]}
        </span>
      </p>
      <p>
        against <PlayerLink player={opponent} /> <span class="rating">{opponent.rating}</span>
      </p>
      {result && (
        <p>
          Result: <b>{formatResult(result)}</b>
          {outcome !== 'pending' && ` (${SIDE_RESULT_NAMES[outcome].toLowerCase()})`}
        </p>
      )}
    </>
  );
}

function Bye({ snapshot, round, player }: CurrentGameProps): JSX.Element {
  const bye = round.byes.find((entry) => entry.player === player.id)?.kind ?? 'zero';
  const score = byeScore(snapshot, bye);
  return (
    <>
      <p class="seat">{byeName(snapshot, bye)}</p>
      <p>No game in this round{score && `, which scores ${score}`}.</p>
    </>
  );
}
