/** How a tournament, its players and its boards are named in a message. */
import { userMention } from 'discord.js';
import { type Board, formatResult, type PlayerId, type Result } from '../../../shared/index.ts';
import { escapeText, truncate } from '../text/escape.ts';
import type { Tournament } from '../tournament.ts';

/** Club players do not know the signs for these. */
const RESULT_TEXTS: Partial<Record<Result, string>> = {
  '+/-': 'Black forfeits',
  '-/+': 'White forfeits',
  '-/-': 'both forfeit',
  adjourned: 'adjourned',
};

/** Of a name on a button, whose label holds 80 characters. */
export const MAX_BUTTON_NAME = 60;

export function titleOf({ name }: Pick<Tournament, 'name'>, subject?: string): string {
  return `**${escapeText(name)}${subject ? ` · ${subject}` : ''}**`;
}

export function roundTitle(tournament: Tournament, round: number): string {
  return titleOf(tournament, `Round ${round} of ${tournament.settings.rounds}`);
}

export function rawName(tournament: Tournament, player: PlayerId): string {
  return tournament.shownNames.get(player)?.name ?? 'A former player';
}

/** For a button or a suggestion. The cut spares what tells a player from a namesake. */
export function shortName(tournament: Tournament, player: PlayerId, maxLength: number): string {
  const name = rawName(tournament, player);
  const distinction = tournament.shownNames.get(player)?.distinction;
  if (!distinction || name.length <= maxLength) return truncate(name, maxLength);
  const end = ` ${truncate(distinction, maxLength - 8)}`;
  return truncate(name.slice(0, -distinction.length - 1), maxLength - end.length) + end;
}

export function nameOf(tournament: Tournament, player: PlayerId): string {
  return escapeText(rawName(tournament, player));
}

/** Names a player once: by a mention if they are on Discord, where namesakes look alike. */
export function tagOf(tournament: Tournament, player: PlayerId): string {
  const user = tournament.membersByPlayer.get(player)?.user;
  if (!user) return nameOf(tournament, player);
  const distinction = tournament.shownNames.get(player)?.distinction;
  return userMention(user) + (distinction ? ` ${escapeText(distinction)}` : '');
}

/** Mentions of those who are on Discord, to end a line with. */
export function mentionsOf(tournament: Tournament, players: PlayerId[]): string {
  const users = players.flatMap((player) => tournament.membersByPlayer.get(player)?.user ?? []);
  return users.length > 0 ? ` · ${users.map(userMention).join(' ')}` : '';
}

export function organiserMention({ binding }: Tournament): string {
  return binding.organiser ? userMention(binding.organiser) : 'Organisers';
}

/** @example 'Ada 1–0 Boris', or 'Ada – Boris' while they play */
export function gameText(tournament: Tournament, { white, black, result }: Board): string {
  const [first, second] = [white, black].map((player) => nameOf(tournament, player));
  if (result === null) return `${first} – ${second}`;
  return RESULT_TEXTS[result]
    ? `${first} – ${second}, ${resultText(result)}`
    : `${first} ${resultText(result)} ${second}`;
}

export function resultText(result: Result | null): string {
  return `**${(result && RESULT_TEXTS[result]) ?? formatResult(result)}**`;
}

/** A board's number or a rank. Discord would renumber a line that began with `1.`. */
export function numbered(number: number, text: string): string {
  return `\`${String(number).padStart(2)}\` ${text}`;
}

export function pageLink({ url }: Tournament, words: string, path = ''): string {
  return `[${words}](<${url}${path}>)`;
}
