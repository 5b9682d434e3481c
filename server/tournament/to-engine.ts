/** The state as the engine sees it, by pairing numbers, and the way back to players' ids. */
import { atOnce, type Steps } from '../../engine/steps.ts';
import type * as Engine from '../../engine/vocabulary.ts';
import { isRoundRobin } from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Pairs, PlayerId } from './log/values.ts';
import { type Outcomes, outcomesOf } from './outcomes.ts';
import { type Player, type PrivateDetails, participants, playerOf, type State } from './state.ts';

const converted = new WeakMap<State, Engine.Tournament>();

export function toEngine(state: State): Engine.Tournament {
  return atOnce(toEngineInSteps(state));
}

export function* toEngineInSteps(state: State): Steps<Engine.Tournament> {
  if (!converted.has(state)) converted.set(state, convert(state, yield* outcomesOf(state)));
  return converted.get(state) as Engine.Tournament;
}

function convert(state: State, outcomes: Outcomes): Engine.Tournament {
  const { name, settings, pointSystem } = state;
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
      ({ id, number, name, rating, title, federation, status, adjustments }) => {
        const { fideId, birthDate, sex } = state.details.get(id) as PrivateDetails;
        const player: Engine.Player = {
          number,
          name,
          rating,
          title,
          federation,
          fideId,
          birthDate,
          sex,
          outcomes: outcomes(id),
        };
        if (adjustments && adjustments.length > 0) player.adjustments = adjustments;
        if (isRoundRobin(settings)) player.withdrawn = status !== 'active';
        return player;
      },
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
