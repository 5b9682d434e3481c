import { hasVisibleText, plainText, quoted } from '../plain-text.ts';
import {
  readBirthDate,
  readFederation,
  readFideId,
  readRating,
  readSex,
  readTitle,
} from '../player-details.ts';
import { MAX_PLAYERS, MAX_ROUNDS, type Player } from '../tournament.ts';
import { FIELDS, type PlayerField, parseDecimal, roundStart } from './layout.ts';
import { type Diagnostics, type TrfPlace, tooLarge } from './problems.ts';
import { RESULT_OFFSET, readRound } from './read-round.ts';
import { nameEnd } from './realign.ts';

/** A player, with what later checks need to know of the line that held them. */
export interface PlayerLine {
  player: Player;
  line: number;
  text: string;
  statedPoints: number | null;
  /** The rounds for which record 240 or XXZ says what kind of bye the player has. */
  statedByes?: Set<number>;
  /** False if a round could not be read, so that the games of this line prove nothing. */
  isComplete: boolean;
}

/** The character in the column of a round's result, which is a space past the end of the line. */
export function resultMark({ text }: PlayerLine, round: number): string {
  return text[roundStart(round) + RESULT_OFFSET] ?? ' ';
}

/** Whether the player had no opponent in the round, and nothing in the file says what that gave. */
export function isBlankBye(entry: PlayerLine, round: number): boolean {
  const isBye = entry.player.outcomes[round - 1]?.kind === 'bye';
  return isBye && resultMark(entry, round) === ' ' && !entry.statedByes?.has(round);
}

export function fieldPlace(line: number, { start, name }: PlayerField): TrfPlace {
  return { line, column: start + 1, field: name };
}

export function roundPlace(line: number, round: number, part: string, offset = 0): TrfPlace {
  return { line, column: roundStart(round) + offset + 1, field: `round ${round} ${part}` };
}

/** Reads record 001. Null if the line does not even say who it is about. */
export function readPlayer(raw: string, line: number, diagnostics: Diagnostics): PlayerLine | null {
  const number = readNumber(raw, line, diagnostics);
  if (number === null) return null;
  const end = nameEnd(raw);
  const text = end === FIELDS.name.end ? raw : raw.slice(0, 14).padEnd(47) + raw.slice(end);
  const optional = optionalFields(text, line, diagnostics);
  const player = playerFrom(number, plainText(raw.slice(FIELDS.name.start - 1, end)), optional);
  const statedPoints = optional(FIELDS.points, parseDecimal);
  const isComplete = readOutcomes(text, line, player, diagnostics);
  return { player, line, text, statedPoints, isComplete };
}

type FieldReader = <Value>(
  field: PlayerField,
  read: (text: string) => Value | null,
) => Value | null;

/** A field that is blank, or filled with zeros or question marks, is null. So is one that makes no sense. */
function optionalFields(text: string, line: number, diagnostics: Diagnostics): FieldReader {
  return (field, read) => {
    const value = text.slice(field.start, field.end).trim();
    if (value === '' || (field !== FIELDS.points && /^[0/.? -]+$/.test(value))) return null;
    const parsed = read(value);
    if (parsed === null) {
      diagnostics.warn(fieldPlace(line, field), `${quoted(value)} makes no sense, and is left out`);
    }
    return parsed;
  };
}

function playerFrom(number: number, name: string, optional: FieldReader): Player {
  return {
    number,
    name: hasVisibleText(name) ? name : `Player ${number}`,
    sex: optional(FIELDS.sex, readSex),
    title: optional(FIELDS.title, readTitle),
    rating: optional(FIELDS.rating, readRating),
    federation: optional(FIELDS.federation, readFederation),
    fideId: optional(FIELDS.fideId, readFideId),
    birthDate: optional(FIELDS.birthDate, readBirthDate),
    outcomes: [],
  };
}

function readNumber(text: string, line: number, diagnostics: Diagnostics): number | null {
  const field = text.slice(3, FIELDS.number.end + 1);
  if (/^ +\d+ ?$/.test(field) && Number(field) >= 1 && Number(field) <= MAX_PLAYERS) {
    return Number(field);
  }
  const place = fieldPlace(line, FIELDS.number);
  if (Number(field) > MAX_PLAYERS) throw tooLarge(place, `the limit is ${MAX_PLAYERS} players`);
  diagnostics.error(place, `${quoted(field)} is not a number from 1 to ${MAX_PLAYERS}`);
  return null;
}

function readOutcomes(
  text: string,
  line: number,
  player: Player,
  diagnostics: Diagnostics,
): boolean {
  if (text.includes('\t')) {
    const place = { line, column: text.indexOf('\t') + 1, field: 'spacing' };
    diagnostics.error(place, 'a tab stands here, but the columns must be filled with spaces');
    return false;
  }
  for (let round = 1; roundStart(round) - 2 < text.length; round++) {
    if (round > MAX_ROUNDS) {
      throw tooLarge(roundPlace(line, round, 'opponent'), `the limit is ${MAX_ROUNDS} rounds`);
    }
    const outcome = readRound(text, round);
    if (outcome?.kind === 'fault') {
      diagnostics.error(roundPlace(line, round, outcome.part, outcome.offset), outcome.cause);
      return false;
    }
    player.outcomes.push(outcome);
  }
  return true;
}
