import { forfeitOfAbsent } from '../../../engine/board-result.ts';
import { counted, listed, plural } from '../../../engine/english.ts';
import { isRoundRobin } from '../../../engine/vocabulary.ts';
import type { Event } from '../log/events.ts';
import type { Bye, Finding, Pairs, PlayerId } from '../log/values.ts';
import { PairingRefusal } from '../pairing-refusal.ts';
import { Refusal } from '../refusal.ts';
import {
  activePlayers,
  type Game,
  gameId,
  nextRound,
  openGames,
  participants,
  playerOf,
  playersDue,
  refuseIfOver,
  type State,
} from '../state.ts';
import { statusChange } from './entries.ts';
import { withFormatFitted } from './format.ts';

/** Gives the system's pairing of the next round, or refuses. */
export type Pairer = (state: State) => Promise<Pairs>;

export function refuseOpenBoards(consequence: string, open: Game[]): void {
  if (open.length === 0) return;
  const boards = open.map(({ board }) => board);
  const which = `${plural(open.length, 'board')} ${listed(boards)}`;
  const cause = `${which} ${plural(open.length, 'has', 'have')} no result`;
  throw new Refusal('open-boards', `${consequence}: ${cause}.`, { boards });
}

/** A round takes two. A round robin also goes on past a round that one of the two sits out. */
export function playersReady(state: State): number {
  return (isRoundRobin(state.settings) ? activePlayers(state) : playersDue(state)).length;
}

export function refuseUnlessPairable(state: State, round: number): void {
  const { settings, rounds, players } = state;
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
  refuseOpenBoards(cannot, openGames(rounds.at(-1)));
  const toPair = playersReady(state);
  if (toPair < 2) {
    const notCheckedIn = players.filter(({ status }) => status === 'expected').length;
    throw new PairingRefusal(state, { code: 'too-few-players', round, toPair, notCheckedIn });
  }
}

export async function pairRound(before: State, round: number, pairer: Pairer): Promise<Event[]> {
  if (round < nextRound(before)) return [];
  const { state, events } = withFormatFitted(before);
  refuseUnlessPairable(state, round);
  return [...events, ...publish(state, await pairer(state))];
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
  const due = new Set(playersDue(state).map(({ id }) => id));
  const games = pairs.boards.map((pair, i) => {
    // C.05, 6.6: a round robin still pairs a player who is not there, and they forfeit.
    const result = forfeitOfAbsent((colour) => due.has(pair[colour]));
    return { id: gameId(state.gameIdsGiven + 1 + i), ...pair, ...(result && { result }) };
  });
  const byes = byesFor(state, pairs, requests);
  return [{ type: 'round-published', round, games, byes, findings, override }];
}

export function playersIn({ boards, bye }: Pairs): PlayerId[] {
  return boards.flatMap(({ white, black }) => [white, black]).concat(bye ?? []);
}

/** A bye for every participant without a board: the one agreed with them, or else an absence. */
export function byesFor(state: State, pairs: Pairs, agreed: Bye[]): Bye[] {
  if (isRoundRobin(state.settings)) return freeRounds(state, pairs);
  const kinds = new Map(agreed.map(({ player, kind }) => [player, kind]));
  const paired = new Set(playersIn(pairs));
  const others = participants(state)
    .filter(({ id }) => !paired.has(id))
    .map(({ id }) => ({ player: id, kind: kinds.get(id) ?? 'zero' }));
  return pairs.bye === null ? others : [{ player: pairs.bye, kind: 'pairing' }, ...others];
}

/** While a latecomer catches up, several players can be without a game. */
function freeRounds(state: State, { boards }: Pairs): Bye[] {
  const seated = new Set(playersIn({ boards, bye: null }));
  return participants(state)
    .filter(({ id }) => !seated.has(id))
    .map(({ id, status }) => ({ player: id, kind: status === 'active' ? 'pairing' : 'zero' }));
}

export function takeBack(state: State, number: number): Event[] {
  const { rounds, settings, pausedAt } = state;
  if (number > rounds.length) return [];
  if (state.ended) refuseIfOver(state);
  if (number < rounds.length) {
    throw new Refusal('conflict', `Only the last round, ${rounds.length}, can be taken back.`);
  }
  const forfeited = rounds[number - 1].games
    .filter(({ enteredBy }) => enteredBy || !isRoundRobin(settings))
    .flatMap((game) => forfeiters(game).map((id) => playerOf(state, id)))
    .filter(({ status }) => status === 'absent');
  const events: Event[] = [
    { type: 'round-taken-back', round: number },
    ...statusChange(forfeited, 'active'),
  ];
  // Otherwise the schedule would publish the same round again.
  if (settings.automatic && pausedAt === null) {
    events.push({ type: 'schedule-changed', change: { paused: true } });
  }
  return events;
}

export function forfeiters({ result, ...game }: Game): PlayerId[] {
  if (result?.kind !== 'forfeit') return [];
  const colours = ['white', 'black'] as const;
  return colours.filter((colour) => colour !== result.winner).map((colour) => game[colour]);
}
