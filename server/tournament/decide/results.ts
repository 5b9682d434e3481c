import { isDeepStrictEqual } from 'node:util';
import { formatResult, makeResult, parseResult } from '../../../shared/results.ts';
import type { ResultEntry } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { BoardResult, PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { reportOn } from '../report-state.ts';
import { actorName } from '../sentences/names.ts';
import {
  type Game,
  gameOfPlayer,
  gameOnBoard,
  isFinal,
  nameOf,
  type Player,
  playerOf,
  refuseIfOver,
  roundOf,
  type State,
} from '../state.ts';
import { statusChange } from './entries.ts';
import { forfeiters } from './rounds.ts';

export interface BoardAddress {
  round: number;
  board: number;
}

/** An arbiter's result, by board. It holds only if the board is as the arbiter saw it. */
export function setResult(
  state: State,
  { round, board }: BoardAddress,
  { result, expected, pair }: ResultEntry,
): Event[] {
  const game = gameOnBoard(roundOf(state, round), board);
  if (pair && (pair.white !== game.white || pair.black !== game.black)) {
    const now = `${nameOf(state, game.white)} against ${nameOf(state, game.black)}`;
    throw new Refusal('conflict', `Board ${board} has changed: it is now ${now}. Enter it again.`);
  }
  const held = makeResult(game.result);
  if (expected !== undefined && held !== expected && held !== result) refuseOverwrite(state, game);
  if (result === null && held === null && reportOn(state, game)) {
    refuseIfOver(state);
    return [{ type: 'result-set', round, game: game.id, result }];
  }
  return changeResult(state, round, game, parseResult(result));
}

function refuseOverwrite(state: State, game: Game): never {
  const result = makeResult(game.result);
  const by = game.enteredBy ? actorName(state, game.enteredBy) : undefined;
  const change = result ? `now reads ${formatResult(result)}` : 'has been cleared';
  const source = by ? ` (${by})` : '';
  const detail = `Board ${game.board} ${change}${source}. Check it before you overwrite it.`;
  throw new Refusal('overwrite', detail, { result, by, boards: [game.board] });
}

export function changeResult(
  state: State,
  round: number,
  game: Game,
  result: BoardResult | null,
): Event[] {
  if (isDeepStrictEqual(game.result, result)) return [];
  if (state.ended === 'cancelled' || (state.ended && !isFinal(result))) refuseIfOver(state);
  if (result === null && round < state.rounds.length) {
    const ways = 'Enter the right result, or mark the game as adjourned';
    throw new Refusal('conflict', `A later round is paired, so this board can't be open. ${ways}.`);
  }
  return [
    { type: 'result-set', round, game: game.id, result },
    ...absences(state, round, game, { ...game, result }),
  ];
}

/** A result in the round in play that follows from its players' reports. */
export function reportedResult(state: State, game: Game, result: BoardResult | null): Event[] {
  return changeResult(state, state.rounds.length, game, result).map((event) =>
    event.type === 'result-set' ? { ...event, reported: true } : event,
  );
}

/** F.8: a player who is absent without notice has withdrawn. A corrected forfeit undoes that. */
function absences(state: State, round: number, before: Game, after: Game): Event[] {
  const { settings, rounds } = state;
  const forfeitersOnlyIn = (game: Game, other: Game): Player[] =>
    forfeiters(game)
      .filter((id) => !forfeiters(other).includes(id))
      .map((id) => playerOf(state, id));
  const excused = forfeitersOnlyIn(before, after).filter(
    ({ id, status }) =>
      status === 'absent' && !rounds.slice(round).some((later) => gameOfPlayer(later, id)),
  );
  const isFollowed = round === rounds.length && round < settings.rounds && !state.ended;
  const absent = forfeitersOnlyIn(after, before).filter(
    ({ status }) => settings.withdrawAbsent && isFollowed && status === 'active',
  );
  return [...statusChange(excused, 'active'), ...statusChange(absent, 'absent')];
}

/** F.7: a game was played with the wrong colours. Each player keeps their result. */
export function correctColours(
  state: State,
  { round, board }: BoardAddress,
  white: PlayerId,
): Event[] {
  const game = gameOnBoard(roundOf(state, round), board);
  if (game.white === white) return [];
  if (game.black !== white) {
    const { name } = playerOf(state, white);
    throw new Refusal('conflict', `${name} does not play on board ${board}.`);
  }
  return [{ type: 'colours-corrected', round, game: game.id }];
}
