/**
 * The records that steer a pairing. Each setting is written in every form that does no harm, since
 * JaVaFo reads only XX records, and other programs only FIDE's.
 */
import { virtualPoints } from '../acceleration.ts';
import { usualPoints } from '../points.ts';
import { roundsPaired } from '../rounds.ts';
import {
  type ByeKind,
  type ForbiddenGroup,
  isRoundRobin,
  MAX_ROUNDS,
  type PointSystem,
  type Tournament,
} from '../tournament.ts';
import { adjustmentRecords } from './adjustments.ts';
import { formatPoints } from './layout.ts';
import { pointsByCode } from './read-points.ts';

export const BYE_CODES: Record<ByeKind, string> = { pairing: 'U', full: 'F', half: 'H', zero: 'Z' };

const padded = (value: number, width: number): string => String(value).padStart(width, '0');

export function fideRecords(tournament: Tournament, roundRobinCode: string | null): string[] {
  const { rounds, initialColour, points, rules, acceleration, tiebreaks } = tournament;
  const baku = acceleration?.method === 'baku' ? '_BAKU' : '';
  const records = [
    rounds && `142 ${rounds}`,
    initialColour && `152 ${initialColour === 'white' ? 'W' : 'B'}`,
    needsFidePoints(tournament) && fidePoints(points),
    '182 Upfloat',
    roundRobinCode && `192 ${roundRobinCode}`,
    // bbpPairings 6 knows the 2026 edition by its first name, and refuses any other edition.
    !roundRobinCode && rules === '2026' && `192 FIDE_DUTCH_2025${baku}`,
    tiebreaks.length > 0 && `${tiebreaks.includes('PTS') ? 212 : 202} ${tiebreaks.join(',')}`,
    ...laterByes(tournament),
    ...tournament.forbidden
      .filter((group) => !isPermanent(group, tournament))
      .map(({ firstRound, lastRound, players }) => {
        const numbers = players.map((player) => padded(player, 4));
        return ['260', padded(firstRound, 3), padded(lastRound, 3), ...numbers].join(' ');
      }),
    ...adjustmentRecords(tournament.players),
  ];
  return records.filter((record) => typeof record === 'string');
}

export function extensionRecords(tournament: Tournament): string[] {
  const { rounds, initialColour, players, points } = tournament;
  const isRanked = players.some(({ number }, at) => at > 0 && number < players[at - 1].number);
  const records = [
    rounds && `XXR ${rounds}`,
    isRanked && 'XXC rank',
    initialColour && `XXC ${initialColour}1`,
    ...(hasUsualPoints(tournament) ? [] : [...bbpPoints(points), javafoPoints(points)]),
    ...accelerationRecords(tournament),
    ...tournament.forbidden
      .filter((group) => isPermanent(group, tournament))
      .map((group) => `XXP ${group.players.join(' ')}`),
  ];
  return records.filter((record) => typeof record === 'string');
}

function isPermanent(group: ForbiddenGroup, { rounds }: Tournament): boolean {
  return group.firstRound === 1 && group.lastRound >= (rounds ?? MAX_ROUNDS);
}

/** On a player's line, a bye beyond the coming round would make other engines skip a round. */
function laterByes(tournament: Tournament): string[] {
  const coming = roundsPaired(tournament) + 1;
  const records = new Map<string, string>();
  for (const { number, outcomes } of tournament.players) {
    for (let round = coming + 1; round <= outcomes.length; round++) {
      const outcome = outcomes[round - 1];
      if (outcome?.kind !== 'bye' || outcome.bye === 'pairing') continue;
      const start = `240 ${BYE_CODES[outcome.bye]} ${padded(round, 3)}`;
      records.set(start, `${records.get(start) ?? start} ${padded(number, 4)}`);
    }
  }
  return [...records.values()];
}

function accelerationRecords(tournament: Tournament): string[] {
  if (!tournament.acceleration) return [];
  return tournament.players.flatMap(({ number }) => {
    const row = Array.from({ length: tournament.rounds ?? MAX_ROUNDS }, (_, index) =>
      virtualPoints(tournament, number, index + 1),
    );
    row.length = row.findLastIndex((points) => points > 0) + 1;
    return row.length ? `XXA ${String(number).padStart(4)} ${row.map(formatPoints).join(' ')}` : [];
  });
}

function pointsList(points: PointSystem): [code: string, worth: number][] {
  return Object.entries(pointsByCode(points)).map(([code, place]) => [code, Reflect.get(...place)]);
}

function hasUsualPoints(tournament: Tournament): boolean {
  return String(pointsList(tournament.points)) === String(pointsList(usualPoints(tournament)));
}

/** Record 162 crashes JaVaFo 1.4, so an older edition has it only for what XXS cannot say. */
function needsFidePoints(tournament: Tournament): boolean {
  const { points, rules } = tournament;
  const isOlderEdition = !isRoundRobin(tournament) && (rules === '2012' || rules === '2017');
  return isOlderEdition ? points.pending !== points.white.draw : !hasUsualPoints(tournament);
}

/** bbpPairings 6 reads an absence only as Z and refuses X, so both are left out where they can be. */
function fidePoints({ white, byes, pending }: PointSystem): string {
  const entries = Object.entries({
    W: white.win,
    D: white.draw,
    L: white.loss,
    ...(byes.zero !== 0 && { Z: byes.zero }),
    P: byes.pairing,
    ...(pending !== white.draw && { X: pending }),
  });
  return `162  ${entries.map(([code, worth]) => code + formatPoints(worth)).join('    ')}`;
}

function bbpPoints({ white, byes, forfeitLoss }: PointSystem): string[] {
  const { win, draw, loss } = white;
  const table = { W: win, D: draw, L: loss, Z: byes.zero, F: forfeitLoss, U: byes.pairing };
  return Object.entries(table).map(([code, worth]) => `BB${code} ${formatPoints(worth)}`);
}

function javafoPoints(points: PointSystem): string {
  const known = pointsList(points).filter(([code]) => code !== 'X');
  return `XXS ${known.map(([code, worth]) => `${code}=${worth}`).join(' ')}`;
}
