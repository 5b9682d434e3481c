/** A tournament read from a file, as the events that begin a log. */

import { boardResultOf } from '../../engine/board-result.ts';
import { roundsPaired } from '../../engine/index.ts';
import { hasLeft } from '../../engine/round-robin/index.ts';
import type * as Engine from '../../engine/vocabulary.ts';
import { isRoundRobin, readTiebreakCode, roundRobinLength } from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';
import { UNNAMED_TOURNAMENT } from '../../shared/names.ts';
import { boardOrderOf } from './imported-boards.ts';
import type { Event, EventOf } from './log/events.ts';
import type { GameId, PlayerId, RequestedBye, Settings } from './log/values.ts';
import { Refusal } from './refusal.ts';
import { defaultSettings } from './settings.ts';
import { gameId, playerId } from './state.ts';

type Imported = EventOf<'imported'>;

export function fromEngine(original: Engine.Tournament): Event[] {
  const tournament = inNumberOrder(original);
  const { players, acceleration } = tournament;
  const paired = roundsPaired(tournament);
  if (tournament.rounds !== null && tournament.rounds < paired) {
    throw new Refusal('invalid', `The file holds ${paired} rounds: plan at least as many.`);
  }
  if (isRoundRobin(tournament) && roundRobinLength(players.length) > LIMITS.rounds) {
    const cause = `${players.length} players need more than ${LIMITS.rounds} rounds to all play all`;
    throw new Refusal('too-large', `The file is of a round robin, and ${cause}.`);
  }
  let games = 0;
  const inOrder = boardOrderOf(tournament);
  const rounds = Array.from({ length: paired }, (_, index) =>
    roundFrom(tournament, index + 1, inOrder(index + 1), {
      isLast: index + 1 === paired,
      nextId: () => gameId(++games),
    }),
  );
  const withdrawn = new Set(
    players.filter((it) =>
      isRoundRobin(tournament)
        ? hasLeft(tournament, it)
        : hasWithdrawn(it, paired, tournament.rounds),
    ),
  );
  const lastInGroupA = acceleration?.method === 'baku' ? acceleration.lastInGroupA : undefined;
  const imported: Imported = {
    type: 'imported',
    players: players.map((player) => {
      const { outcomes: _, ...person } = player;
      const status = withdrawn.has(player) ? 'withdrawn' : 'active';
      return { id: playerId(player.number), ...person, club: null, status };
    }),
    rounds,
    pointSystem: tournament.points,
    requestedByes: players.flatMap((it) =>
      requestedByes(it, withdrawn.has(it) ? Infinity : paired),
    ),
    forbidden: tournament.forbidden.map(({ players, firstRound, lastRound }) => ({
      players: players.map(playerId),
      firstRound,
      lastRound: Math.min(lastRound, LIMITS.rounds),
    })),
    virtualPoints:
      acceleration?.method === 'table' ? renameKeys(acceleration.points, playerId) : null,
    lastInGroupA: groupAEnd(players, lastInGroupA),
    openEnded: tournament.rounds === null,
    ...(tournament.plainCycles && { plainCycles: true }),
  };
  const name = tournament.name || UNNAMED_TOURNAMENT;
  return [{ type: 'created', name, settings: settingsOf(tournament) }, imported];
}

/** A file may rank its players by their place in it. Ours are ranked by their numbers. */
function inNumberOrder(tournament: Engine.Tournament): Engine.Tournament {
  const { players, forbidden, acceleration } = tournament;
  if (players.every((it, index) => index === 0 || it.number > players[index - 1].number)) {
    return tournament;
  }
  const places = new Map(players.map(({ number }, index) => [number, index + 1]));
  const place = (number: number): number => places.get(number) ?? number;
  return {
    ...tournament,
    players: players.map((player) => ({
      ...player,
      number: place(player.number),
      outcomes: player.outcomes.map((it) =>
        it && it.kind !== 'bye' ? { ...it, opponent: place(it.opponent) } : it,
      ),
    })),
    forbidden: forbidden.map((group) => ({ ...group, players: group.players.map(place) })),
    acceleration:
      acceleration?.method === 'table'
        ? { method: 'table', points: renameKeys(acceleration.points, place) }
        : acceleration,
  };
}

function renameKeys<T>(
  table: Record<number, T>,
  rename: (number: number) => string | number,
): Record<string, T> {
  return Object.fromEntries(Object.entries(table).map(([key, it]) => [rename(Number(key)), it]));
}

function groupAEnd(players: Engine.Player[], lastInGroupA = 0): PlayerId | null {
  const last = players.findLast(({ number }) => number <= lastInGroupA);
  return last ? playerId(last.number) : null;
}

function settingsOf(tournament: Engine.Tournament): Settings {
  const { points, details, initialColour } = tournament;
  const tiebreaks = tournament.tiebreaks.flatMap((code) => readTiebreakCode(code) ?? []);
  const defaults = defaultSettings(tournament.system);
  return {
    ...defaults,
    rounds: tournament.rounds ?? LIMITS.rounds,
    rules: tournament.rules ?? defaults.rules,
    tiebreaks: tiebreaks.length ? tiebreaks.slice(0, LIMITS.tiebreaks) : defaults.tiebreaks,
    points: { ...points.white, pairingBye: points.byes.pairing },
    acceleration: tournament.acceleration?.method ?? 'none',
    initialColour,
    details,
  };
}

function roundFrom(
  tournament: Engine.Tournament,
  round: number,
  boards: Engine.Pairing['boards'],
  { isLast, nextId }: { isLast: boolean; nextId(): GameId },
): Imported['rounds'][number] {
  const outcomes = new Map(tournament.players.map((it) => [it.number, it.outcomes[round - 1]]));
  return {
    games: boards.map(({ white, black }) => {
      const outcome = outcomes.get(white);
      const result = boardResultOf(outcome, outcomes.get(black));
      return {
        id: nextId(),
        white: playerId(white),
        black: playerId(black),
        result: result ?? (isLast ? null : { kind: 'adjourned' }),
        colourless: outcome?.kind === 'forfeit' && !outcome.colour,
      };
    }),
    byes: [...outcomes].flatMap(([number, outcome]) =>
      outcome && outcome.kind !== 'bye'
        ? []
        : [{ player: playerId(number), kind: outcome?.bye ?? 'zero' }],
    ),
  };
}

/** A file has no mark for a withdrawal but absences to the end, of which one alone is a bye. */
function hasWithdrawn({ outcomes }: Engine.Player, paired: number, rounds: number | null): boolean {
  if (rounds === null || rounds === paired || outcomes.length < rounds) return false;
  const last = outcomes.slice(Math.max(0, Math.min(paired, rounds - 2)), rounds);
  return last.every((outcome) => outcome?.kind === 'bye' && outcome.bye === 'zero');
}

/** Half- and full-point byes count towards the limit in any round; others matter only ahead. */
function requestedByes({ number, outcomes }: Engine.Player, aheadFrom: number): RequestedBye[] {
  return outcomes.flatMap((outcome, index) => {
    if (outcome?.kind !== 'bye') return [];
    if (index < aheadFrom && (outcome.bye === 'zero' || outcome.bye === 'pairing')) return [];
    return [{ player: playerId(number), round: index + 1, kind: outcome.bye }];
  });
}
