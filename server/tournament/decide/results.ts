import { formatResult, isForfeit, type Result } from '../../../shared/results.ts';
import { seatOf } from '../../../shared/scores.ts';
import type { Board, Player, PlayerId, ResultEntry } from '../../../shared/types.ts';
import { actorName } from '../actor-name.ts';
import type { Event } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { boardOf, nameOf, playerOf, refuseIfOver, roundOf, type State } from '../state.ts';
import { statusChange } from './entries.ts';
import { forfeiters } from './rounds.ts';

export interface BoardAddress {
  round: number;
  board: number;
}

export function setResult(
  state: State,
  { round, board: number }: BoardAddress,
  { result, expected, pair }: ResultEntry,
): Event[] {
  const board = boardOf(roundOf(state, round), number);
  if (pair && (pair.white !== board.white || pair.black !== board.black)) {
    const now = `${nameOf(state, board.white)} against ${nameOf(state, board.black)}`;
    throw new Refusal('conflict', `Board ${number} has changed: it is now ${now}. Enter it again.`);
  }
  if (board.result === result) return [];
  const isLast = round === state.snapshot.rounds.length;
  if (expected !== undefined && expected !== board.result) refuseOverwrite(state, board, isLast);
  const isUndecided = result === null || result === 'adjourned';
  if (state.ended === 'cancelled' || (state.ended && isUndecided)) refuseIfOver(state);
  if (result === null && !isLast) {
    const ways = 'Enter the right result, or mark the game as adjourned';
    throw new Refusal('conflict', `A later round is paired, so this board can't be open. ${ways}.`);
  }
  return [
    { type: 'result-set', round, board: number, result },
    ...absences(state, round, board, { ...board, result }),
  ];
}

function refuseOverwrite(state: State, { board, result }: Board, isLast: boolean): never {
  const author = isLast ? state.inPlay.enteredBy[board] : undefined;
  const by = author && actorName(state, author);
  const change = result ? `now reads ${formatResult(result)}` : 'has been cleared';
  const source = by ? ` (${by})` : '';
  const detail = `Board ${board} ${change}${source}. Check it before you overwrite it.`;
  throw new Refusal('overwrite', detail, { result, by, boards: [board] });
}

/** F.8: who is absent without notice has withdrawn. A corrected forfeit brings them back. */
function absences(state: State, round: number, before: Board, after: Board): Event[] {
  const { settings, rounds } = state.snapshot;
  const only = (board: Board, other: Board): Player[] =>
    forfeiters(board)
      .filter((id) => !forfeiters(other).includes(id))
      .map((id) => playerOf(state, id));
  const excused = only(before, after).filter(
    ({ id, status }) => status === 'absent' && !rounds.slice(round).some((it) => seatOf(it, id)),
  );
  const isFollowed = round === rounds.length && round < settings.rounds && !state.ended;
  const absent = only(after, before).filter(
    ({ status }) => settings.withdrawAbsent && isFollowed && status === 'active',
  );
  return [...statusChange(excused, 'active'), ...statusChange(absent, 'absent')];
}

/** F.7: a game was played with the wrong colours. Each player keeps their result. */
export function correctColours(state: State, address: BoardAddress, white: PlayerId): Event[] {
  const board = boardOf(roundOf(state, address.round), address.board);
  if (board.white === white) return [];
  if (board.black !== white) {
    const { name } = playerOf(state, white);
    throw new Refusal('conflict', `${name} does not play on board ${board.board}.`);
  }
  const result = mirrored(board.result);
  return [{ type: 'colours-corrected', round: address.round, board: board.board, result }];
}

function mirrored(result: Result | null): Result | null {
  if (result === null || result === 'adjourned') return result;
  const separator = isForfeit(result) ? '/' : '-';
  const [white, black] = result.replace('U', '').split(separator);
  return `${black}${separator}${white}${result.endsWith('U') ? 'U' : ''}` as Result;
}
