/** The state as the engine sees it, by pairing numbers, and the way back to players' ids. */
import type * as Engine from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';
import { type Result, sideResult } from '../../shared/results.ts';
import type { Pairs, Player, PlayerId } from '../../shared/types.ts';
import { admitted, type PrivateDetails, playerOf, type State } from './state.ts';

const converted = new WeakMap<State, Engine.Tournament>();

export function toEngine(state: State): Engine.Tournament {
  const tournament = converted.get(state) ?? convert(state);
  converted.set(state, tournament);
  return tournament;
}

function convert(state: State): Engine.Tournament {
  const { name, settings, pointSystem } = state.snapshot;
  const outcomes = outcomesOf(state);
  return {
    name,
    details: settings.details,
    rounds: state.openEnded ? null : settings.rounds,
    rules: settings.rules,
    initialColour: settings.initialColour,
    points: pointSystem,
    acceleration: accelerationOf(state),
    forbidden: forbiddenOf(state),
    tiebreaks: settings.tiebreaks,
    players: admitted(state).map(({ id, number, name, rating, title, federation }) => ({
      number,
      name,
      rating,
      title,
      federation,
      ...(state.details.get(id) as PrivateDetails),
      outcomes: outcomes.get(id) ?? [],
    })),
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

export function idByNumber({ snapshot }: State): (number: number) => PlayerId {
  const ids = new Map(snapshot.players.map(({ number, id }) => [number, id]));
  return (number) => ids.get(number) as PlayerId;
}

function outcomesOf(state: State): Map<PlayerId, (Engine.Outcome | null)[]> {
  const { players, rounds, settings } = state.snapshot;
  const outcomes = new Map(players.map(({ id }) => [id, [] as (Engine.Outcome | null)[]]));
  const enter = (id: PlayerId, round: number, outcome: Engine.Outcome): void => {
    const list = outcomes.get(id) ?? [];
    while (list.length < round - 1) list.push(null);
    list[round - 1] = outcome;
  };
  const colourless = new Set(state.colourless.map(({ round, player }) => `${round}${player}`));
  for (const { round, boards, byes } of rounds) {
    for (const { white, black, result } of boards) {
      const known = !colourless.has(`${round}${white}`);
      enter(white, round, outcomeOf(result, 'white', playerOf(state, black), known));
      enter(black, round, outcomeOf(result, 'black', playerOf(state, white), known));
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

function outcomeOf(
  result: Result | null,
  colour: Engine.Colour,
  { number: opponent }: Player,
  isColourKnown: boolean,
): Engine.Outcome {
  const side = sideResult(result, colour);
  if (side === 'pending') return { kind: 'pending', opponent, colour };
  if (side === 'forfeit-win' || side === 'forfeit-loss') {
    const won = side === 'forfeit-win';
    return { kind: 'forfeit', opponent, colour: isColourKnown ? colour : null, won };
  }
  return { kind: 'game', opponent, colour, result: side, rated: !result?.endsWith('U') };
}

function accelerationOf(state: State): Engine.Acceleration | null {
  const { lastInGroupA, virtualPoints, snapshot } = state;
  if (snapshot.settings.acceleration === 'none') return null;
  if (snapshot.settings.acceleration === 'baku') {
    if (!lastInGroupA) return { method: 'baku' };
    return { method: 'baku', lastInGroupA: playerOf(state, lastInGroupA).number };
  }
  const points = admitted(state).flatMap(({ id, number }) =>
    virtualPoints?.[id] ? [[number, virtualPoints[id]]] : [],
  );
  return { method: 'table', points: Object.fromEntries(points) };
}

function forbiddenOf(state: State): Engine.ForbiddenGroup[] {
  const groups = state.forbidden.map(({ players, ...rounds }) => ({
    ...rounds,
    members: players.map((id) => playerOf(state, id)),
  }));
  if (state.snapshot.settings.separateClubs) {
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

function clubsOf({ snapshot }: State): Player[][] {
  const clubs = new Map<string, Player[]>();
  for (const player of snapshot.players) {
    const club = player.club?.toLowerCase();
    if (!club) continue;
    if (!clubs.has(club)) clubs.set(club, []);
    clubs.get(club)?.push(player);
  }
  return [...clubs.values()];
}
