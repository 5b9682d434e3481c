/** The state as the engine sees it, by pairing numbers, and the way back to players' ids. */
import { outcomeFor } from '../../engine/board-result.ts';
import type * as Engine from '../../engine/vocabulary.ts';
import { isRoundRobin } from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Pairs, PlayerId } from './log/values.ts';
import {
  type Game,
  type Player,
  type PrivateDetails,
  participants,
  playerOf,
  type State,
} from './state.ts';

const converted = new WeakMap<State, Engine.Tournament>();

export function toEngine(state: State): Engine.Tournament {
  const tournament = converted.get(state) ?? convert(state);
  converted.set(state, tournament);
  return tournament;
}

function convert(state: State): Engine.Tournament {
  const { name, settings, pointSystem } = state;
  const outcomes = outcomesOf(state);
  return {
    name,
    details: settings.details,
    rounds: state.openEnded ? null : settings.rounds,
    system: settings.system,
    ...(state.plainCycles && { plainCycles: true }),
    rules: settings.rules,
    initialColour: settings.initialColour,
    points: pointSystem,
    acceleration: accelerationOf(state),
    forbidden: forbiddenOf(state),
    tiebreaks: settings.tiebreaks,
    players: participants(state).map(
      ({ id, number, name, rating, title, federation, status, adjustments }) => ({
        number,
        name,
        rating,
        title,
        federation,
        ...(state.details.get(id) as PrivateDetails),
        outcomes: outcomes.get(id) ?? [],
        ...(adjustments && adjustments.length > 0 && { adjustments }),
        ...(isRoundRobin(settings) && { withdrawn: status !== 'active' }),
      }),
    ),
  };
}

export function toNumbers(state: State, { boards, bye }: Pairs): Engine.Pairing {
  const number = (id: PlayerId): number => playerOf(state, id).number;
  return {
    boards: boards.map(({ white, black }) => ({ white: number(white), black: number(black) })),
    bye: bye === null ? null : number(bye),
  };
}

export function toIds(state: State, { boards, bye }: Engine.Pairing): Pairs {
  const id = idByNumber(state);
  return {
    boards: boards.map(({ white, black }) => ({ white: id(white), black: id(black) })),
    bye: bye === null ? null : id(bye),
  };
}

export function idByNumber({ players }: State): (number: number) => PlayerId {
  const ids = new Map(players.map(({ number, id }) => [number, id]));
  return (number) => ids.get(number) as PlayerId;
}

function outcomesOf(state: State): Map<PlayerId, (Engine.Outcome | null)[]> {
  const { players, rounds, settings } = state;
  const outcomes = new Map(players.map(({ id }) => [id, [] as (Engine.Outcome | null)[]]));
  const enter = (id: PlayerId, round: number, outcome: Engine.Outcome): void => {
    const list = outcomes.get(id) ?? [];
    while (list.length < round - 1) list.push(null);
    list[round - 1] = outcome;
  };
  for (const { number: round, games, byes } of rounds) {
    for (const game of games) {
      enter(game.white, round, outcomeIn(game, 'white', playerOf(state, game.black)));
      enter(game.black, round, outcomeIn(game, 'black', playerOf(state, game.white)));
    }
    for (const { player, kind } of byes) enter(player, round, { kind: 'bye', bye: kind });
  }
  if (state.ended) return outcomes;
  for (const { player, round, kind } of state.requestedByes) {
    const isAhead = round > rounds.length && round <= settings.rounds;
    if (isAhead) enter(player, round, { kind: 'bye', bye: kind });
  }
  for (const { id } of players.filter(({ status }) => status !== 'active')) {
    for (let round = rounds.length + 1; round <= settings.rounds; round++) {
      enter(id, round, { kind: 'bye', bye: 'zero' });
    }
  }
  return outcomes;
}

function outcomeIn(game: Game, colour: Engine.Colour, opponent: Player): Engine.Outcome {
  const outcome = outcomeFor(game.result, colour, opponent.number);
  return outcome.kind === 'forfeit' && game.colourless ? { ...outcome, colour: null } : outcome;
}

function accelerationOf(state: State): Engine.Acceleration | null {
  const { lastInGroupA, virtualPoints, settings } = state;
  if (settings.acceleration === 'none') return null;
  if (settings.acceleration === 'baku') {
    if (!lastInGroupA) return { method: 'baku' };
    return { method: 'baku', lastInGroupA: playerOf(state, lastInGroupA).number };
  }
  const points = participants(state).flatMap(({ id, number }) =>
    virtualPoints?.[id] ? [[number, virtualPoints[id]]] : [],
  );
  return { method: 'table', points: Object.fromEntries(points) };
}

function forbiddenOf(state: State): Engine.ForbiddenGroup[] {
  const groups = state.forbidden.map(({ players, ...rounds }) => ({
    ...rounds,
    members: players.map((id) => playerOf(state, id)),
  }));
  if (state.settings.separateClubs) {
    const rounds = { firstRound: state.clubsApartFrom, lastRound: LIMITS.rounds };
    groups.push(...clubsOf(state).map((members) => ({ ...rounds, members })));
  }
  return groups
    .map(({ members, ...rounds }) => ({
      players: members.filter(({ status }) => status !== 'expected').map(({ number }) => number),
      ...rounds,
    }))
    .filter(({ players }) => players.length > 1);
}

function clubsOf({ players }: State): Player[][] {
  const clubs = new Map<string, Player[]>();
  for (const player of players) {
    const club = player.club?.toLowerCase();
    if (!club) continue;
    if (!clubs.has(club)) clubs.set(club, []);
    clubs.get(club)?.push(player);
  }
  return [...clubs.values()];
}
