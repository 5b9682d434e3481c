/** Options that several commands take. */
import { ApplicationCommandOptionType } from 'discord.js';
import { LIMITS, type Player, type Round } from '../../../shared/index.ts';
import { UserError } from '../errors.ts';
import type { Suggestion } from '../interactions/command.ts';
import { rawName, shortName } from '../messages/names.ts';
import { statusText } from '../messages/status.ts';
import { escapeText } from '../text/escape.ts';
import { playerOf, type Tournament } from '../tournament.ts';

const { Integer, String: Text } = ApplicationCommandOptionType;

/** A label holds 100 characters, and ends with a rating. */
const MAX_LABEL_NAME = 90;

export const RATING_OPTION = {
  type: Integer,
  name: 'rating',
  min_value: 0,
  max_value: 4000,
} as const;
export const ROUND_OPTION = {
  type: Integer,
  name: 'round',
  min_value: 1,
  max_value: LIMITS.rounds,
} as const;
export const PLAYER_OPTION = {
  type: Text,
  name: 'player',
  max_length: LIMITS.nameLength,
  autocomplete: true,
} as const;

/** A published round; by default the last. */
export function publishedRound(tournament: Tournament, number?: number): Round {
  const round = tournament.rounds[(number ?? tournament.rounds.length) - 1];
  if (round) return round;
  const what = tournament.rounds.length > 0 ? `Round ${number} hasn't been` : 'No round has been';
  throw new UserError(`${what} paired. ${statusText(tournament)}`);
}

export function suggestPlayers(
  tournament: Tournament,
  players: Player[],
  typed = '',
): Suggestion[] {
  return players
    .map((player) => ({ name: labelOf(tournament, player), value: `id:${player.id}` }))
    .filter(({ name }) => contains(name, typed));
}

/** The name is cut, if anything is, so that what tells players apart stays in the label. */
function labelOf(tournament: Tournament, { id, rating }: Player): string {
  return shortName(tournament, id, MAX_LABEL_NAME) + (rating ? ` (${rating})` : '');
}

/**
 * People may ignore the suggestions, and send a mention or part of a name. Discord itself sends a
 * suggestion's label when a command is pasted or edited.
 */
export function findPlayer(tournament: Tournament, text: string): Player {
  const { players } = tournament;
  const [, user] = /^<@!?(\d+)>$/.exec(text) ?? [];
  const chosen = user ? playerOf(tournament, user) : players.find(({ id }) => text === `id:${id}`);
  if (chosen) return chosen;

  const labelled = players.filter((player) => labelOf(tournament, player) === text);
  const partly = players.filter(({ id }) => contains(rawName(tournament, id), text));
  const exactly = partly.filter(({ name }) => contains(text, name));
  const found = [labelled, exactly].find((some) => some.length > 0) ?? partly;
  if (found.length === 1) return found[0];
  const who = found.length === 0 ? 'No player' : 'More than one player';
  throw new UserError(`${who} here matches “${escapeText(text)}”. Pick one from the list.`);
}

/** Blind to case and accents. */
export function contains(text: string, part: string): boolean {
  const fold = (each: string): string => each.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return fold(text).includes(fold(part));
}
