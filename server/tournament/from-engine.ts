/** A tournament read from a file, as the events that begin a log. */
import { inBoardOrder, recordedPairs, roundsPaired } from '../../engine/index.ts';
import type * as Engine from '../../engine/vocabulary.ts';
import { readTiebreakCode } from '../../engine/vocabulary.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Result } from '../../shared/results.ts';
import type { PlayerId, Settings } from '../../shared/types.ts';
import { DEFAULT_SETTINGS } from './defaults.ts';
import type { Event, Imported, RequestedBye, Seating } from './events.ts';
import { Refusal } from './refusal.ts';

const idOf = (number: number): PlayerId => `p${number}`;

export function fromEngine(original: Engine.Tournament): Event[] {
  const tournament = inNumberOrder(original);
  const { players, acceleration } = tournament;
  const paired = roundsPaired(tournament);
  if (tournament.rounds !== null && tournament.rounds < paired) {
    throw new Refusal('invalid', `The file holds ${paired} rounds: plan at least as many.`);
  }
  const numbers = Array.from({ length: paired }, (_, index) => index + 1);
  const rounds = numbers.map((round) => seatingOf(tournament, round, round === paired));
  const withdrawn = new Set(players.filter((it) => hasWithdrawn(it, paired, tournament.rounds)));
  const lastInGroupA = acceleration?.method === 'baku' ? acceleration.lastInGroupA : undefined;
  const imported: Imported = {
    type: 'imported',
    players: players.map((player) => {
      const { outcomes: _, ...person } = player;
      const status = withdrawn.has(player) ? 'withdrawn' : 'active';
      return { id: idOf(player.number), ...person, club: null, status };
    }),
    rounds,
    pointSystem: tournament.points,
    requestedByes: players.flatMap((it) =>
      requestedByes(it, withdrawn.has(it) ? Infinity : paired),
    ),
    forbidden: tournament.forbidden.map(({ players, firstRound, lastRound }) => ({
      players: players.map(idOf),
      firstRound,
      lastRound: Math.min(lastRound, LIMITS.rounds),
    })),
    colourless: players.flatMap(colourlessForfeits),
    virtualPoints: acceleration?.method === 'table' ? renameKeys(acceleration.points, idOf) : null,
    lastInGroupA: groupAEnd(players, lastInGroupA),
    openEnded: tournament.rounds === null,
  };
  const name = tournament.name || 'Imported tournament';
  return [{ type: 'created', name, settings: settingsOf(tournament), bound: false }, imported];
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
  return last ? idOf(last.number) : null;
}

function settingsOf(tournament: Engine.Tournament): Settings {
  const { points, details, initialColour } = tournament;
  const tiebreaks = tournament.tiebreaks.flatMap((code) => readTiebreakCode(code) ?? []);
  return {
    ...DEFAULT_SETTINGS,
    rounds: tournament.rounds ?? LIMITS.rounds,
    rules: tournament.rules ?? DEFAULT_SETTINGS.rules,
    tiebreaks: tiebreaks.length ? tiebreaks.slice(0, LIMITS.tiebreaks) : DEFAULT_SETTINGS.tiebreaks,
    points: { ...points.white, pairingBye: points.byes.pairing },
    acceleration: tournament.acceleration?.method ?? 'none',
    initialColour,
    details,
  };
}

function seatingOf(tournament: Engine.Tournament, round: number, isLast: boolean): Seating {
  const outcomes = new Map(tournament.players.map((it) => [it.number, it.outcomes[round - 1]]));
  const { boards } = inBoardOrder(tournament, recordedPairs(tournament, round), { round });
  return {
    boards: boards.map(({ white, black }, index) => ({
      board: index + 1,
      white: idOf(white),
      black: idOf(black),
      result: resultOf(outcomes.get(white), outcomes.get(black)) ?? (isLast ? null : 'adjourned'),
    })),
    byes: [...outcomes].flatMap(([number, outcome]) =>
      outcome && outcome.kind !== 'bye'
        ? []
        : [{ player: idOf(number), kind: outcome?.bye ?? 'zero' }],
    ),
  };
}

const MARKS = { win: '1', draw: '1/2', loss: '0' };

function resultOf(white?: Engine.Outcome | null, black?: Engine.Outcome | null): Result | null {
  if (white?.kind === 'forfeit' && black?.kind === 'forfeit') {
    return white.won ? '+/-' : black.won ? '-/+' : '-/-';
  }
  if (white?.kind !== 'game' || black?.kind !== 'game') return null;
  const unrated = white.rated && black.rated ? '' : 'U';
  return `${MARKS[white.result]}-${MARKS[black.result]}${unrated}` as Result;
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
    return [{ player: idOf(number), round: index + 1, kind: outcome.bye }];
  });
}

function colourlessForfeits({ number, outcomes }: Engine.Player): Imported['colourless'] {
  return outcomes.flatMap((outcome, index) =>
    outcome?.kind === 'forfeit' && !outcome.colour && number < outcome.opponent
      ? [{ round: index + 1, player: idOf(number) }]
      : [],
  );
}
