import type { JSX } from 'preact';
import type { Cell, PlayerId, Snapshot } from '../../../shared/index.ts';
import { SIDE_MARKS } from '../../../shared/results.ts';
import { byeName, byeScore, SIDE_RESULT_NAMES } from '../common/formatting.ts';
import { Piece } from '../common/player-labels.tsx';
import { playersById } from '../common/players.ts';
import { Link } from '../common/router.tsx';
import { PlayerLink } from './player-link.tsx';

interface GameCellsProps {
  snapshot: Snapshot;
  cell: Cell;
  annulled: Set<PlayerId>;
  /** The page of the game, if it can be seen. */
  path?: string;
}

/** The opponent and the result in a row of a player's rounds. */
export function GameCells({ snapshot, cell, annulled, path }: GameCellsProps): JSX.Element {
  if (cell.kind === 'bye') {
    return (
      <>
        <td class="wide muted">{byeName(snapshot, cell.bye)}</td>
        <td class="centre points">{byeScore(snapshot, cell.bye)}</td>
      </>
    );
  }
  const opponent = playersById(snapshot).get(cell.opponent);
  const words = SIDE_RESULT_NAMES[cell.result];
  const result =
    cell.result === 'pending' ? (
      <span class="badge">Board {cell.board}</span>
    ) : (
      <span role="img" aria-label={words} title={words}>
        {SIDE_MARKS[cell.result]}
      </span>
    );
  return (
    <>
      <td class="wide">
        <div class="opponent">
          <Piece colour={cell.colour} />
          {opponent && <PlayerLink player={opponent} />}
          <span class="rating">{opponent?.rating}</span>
        </div>
        {annulled.has(cell.opponent) && <p class="muted small">Does not count: they left early.</p>}
      </td>
      <td class="centre points">
        {path ? (
          <Link class="game-link" href={path}>
            {result}
            <span class="visually-hidden">: see the game</span>
          </Link>
        ) : (
          result
        )}
      </td>
    </>
  );
}
