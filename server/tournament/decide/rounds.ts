import { counted, listed } from '../../../engine/english.ts';
import { sideResult } from '../../../shared/results.ts';
import { openBoards } from '../../../shared/scores.ts';
import type { Board, Finding, Pairs, PlayerId, Round } from '../../../shared/types.ts';
import type { Event } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { admitted, nextRound, playerOf, playersDue, refuseIfOver, type State } from '../state.ts';
import { statusChange } from './entries.ts';

/** Gives the system's pairing of the next round, or refuses. */
export type Pairer = (state: State) => Promise<Pairs>;

export function refuseOpenBoards(consequence: string, open: Board[]): void {
  if (open.length === 0) return;
  const boards = open.map(({ board }) => board);
  const which = boards.length === 1 ? `board ${boards[0]} has` : `boards ${listed(boards)} have`;
  throw new Refusal('open-boards', `${consequence}: ${which} no result.`, { boards });
}

export function refuseUnlessPairable(state: State, round: number): void {
  const { settings, rounds, players } = state.snapshot;
  const next = nextRound(state);
  const cannot = `Round ${round} can't be paired`;
  if (round > settings.rounds) {
    const size = counted(settings.rounds, 'round');
    throw new Refusal('conflict', `${cannot}: the tournament has ${size}.`);
  }
  refuseIfOver(state);
  if (round !== next) {
    const cause = round < next ? 'it is already published' : `round ${next} comes first`;
    throw new Refusal('conflict', `${cannot}: ${cause}.`);
  }
  refuseOpenBoards(cannot, openBoards(rounds.at(-1)));
  const due = playersDue(state).length;
  if (due < 2) {
    const expected = players.filter(({ status }) => status === 'expected').length;
    const cause = `it takes two players, and ${due === 0 ? 'none' : 'only one'} is due to play`;
    const hint = expected > 0 ? ` Still to check in: ${counted(expected, 'player')}.` : '';
    throw new Refusal('too-few-players', `${cannot}: ${cause}.${hint}`);
  }
}

export async function pairRound(state: State, round: number, pairer: Pairer): Promise<Event[]> {
  if (round < nextRound(state)) return [];
  refuseUnlessPairable(state, round);
  return publish(state, await pairer(state));
}

export function publish(
  state: State,
  pairs: Pairs,
  findings: Finding[] = [],
  override: string | null = null,
): Event[] {
  const round = nextRound(state);
  const requests = state.requestedByes.filter(
    (bye) => bye.round === round && playerOf(state, bye.player).status === 'active',
  );
  const boards = pairs.boards.map((pair, index) => ({ board: index + 1, ...pair, result: null }));
  const byes = byesBeside(state, pairs, requests);
  return [{ type: 'round-published', round, boards, byes, findings, override }];
}

export function seated({ boards, bye }: Pairs): PlayerId[] {
  return boards.flatMap(({ white, black }) => [white, black]).concat(bye ?? []);
}

/** A bye for every player without a board: the one agreed with them, or else an absence. */
export function byesBeside(state: State, pairs: Pairs, agreed: Round['byes']): Round['byes'] {
  const kinds = new Map(agreed.map(({ player, kind }) => [player, kind]));
  const taken = new Set(seated(pairs));
  const others = admitted(state)
    .filter(({ id }) => !taken.has(id))
    .map(({ id }) => ({ player: id, kind: kinds.get(id) ?? 'zero' }));
  return pairs.bye === null ? others : [{ player: pairs.bye, kind: 'pairing' }, ...others];
}

export function takeBack(state: State, number: number): Event[] {
  const { rounds, settings, paused } = state.snapshot;
  if (number > rounds.length) return [];
  if (state.ended) refuseIfOver(state);
  if (number < rounds.length) {
    throw new Refusal('conflict', `Only the last round, ${rounds.length}, can be taken back.`);
  }
  const forfeited = rounds[number - 1].boards
    .flatMap((board) => forfeiters(board).map((id) => playerOf(state, id)))
    .filter(({ status }) => status === 'absent');
  const events: Event[] = [
    { type: 'round-taken-back', round: number },
    ...statusChange(forfeited, 'active'),
  ];
  // Otherwise the schedule would publish the same round again.
  if (settings.automatic && !paused) {
    events.push({ type: 'schedule-changed', change: { paused: true } });
  }
  return events;
}

export function forfeiters(board: Board): PlayerId[] {
  return (['white', 'black'] as const)
    .filter((colour) => sideResult(board.result, colour) === 'forfeit-loss')
    .map((colour) => board[colour]);
}
