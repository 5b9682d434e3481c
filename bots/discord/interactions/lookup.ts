/** Which tournament a request is about, and whether the caller may act in it. */
import { channelMention, roleMention, userMention } from 'discord.js';
import { ApiError, type Player } from '../../../shared/index.ts';
import { titleOf } from '../messages/names.ts';
import { listOf } from '../text/phrases.ts';
import { isOver, loadTournament, playerOf, type Tournament } from '../tournament.ts';
import { type Place, placeOf } from './caller.ts';
import type { Request } from './command.ts';
import { Refusal } from './refusal.ts';

const RECENT_ENTRIES = 10;

/** That of the channel, or of a thread's parent. In a DM, the one in which the caller plays. */
export async function findTournament(request: Request): Promise<Tournament> {
  const { place } = request.caller;
  if (!place) return ownTournament(request);
  const tournament = await tournamentAt(request, place);
  if (tournament) return tournament;

  const elsewhere = (await ownTournaments(request)).find(
    (each) => !isOver(each) && each.binding.guild === place.guild,
  );
  throw new Refusal(
    'There is no tournament in this channel. ' +
      (elsewhere
        ? `Yours is in ${channelMention(elsewhere.binding.channel)}: try again there.`
        : 'Try again in the channel that has one, or start one with `/tournament create`.'),
  );
}

/** The channel's tournament, if the caller is one of its organisers. */
export async function findAsOrganiser(request: Request): Promise<Tournament> {
  placeOf(request.caller);
  return asOrganiser(request, await findTournament(request));
}

/** The tournament that a button names. From one Discord server, none of another can be reached. */
export async function tournamentOfButton(
  { server, caller }: Request,
  id: string,
): Promise<Tournament> {
  const gone = new Refusal('That button is from a tournament that no longer exists.');
  const tournament = await loadTournament(server, id).catch((error) => {
    throw error instanceof ApiError && error.status === 404 ? gone : error;
  });
  if (caller.place && caller.place.guild !== tournament.binding.guild) throw gone;
  return tournament;
}

export function asOrganiser({ caller }: Request, tournament: Tournament): Tournament {
  const { organiser, role } = tournament.binding;
  const { managesServer, roles } = placeOf(caller);
  if (caller.id === organiser || managesServer || (role && roles.includes(role))) return tournament;

  const others = [
    ...(organiser ? [userMention(organiser)] : []),
    ...(role ? [`members with the role ${roleMention(role)}`] : []),
    'members with Manage Server',
  ];
  throw new Refusal(`Only an organiser can do that: ${listOf(others)}. Ask one of them.`);
}

export function ownPlayer({ caller }: Request, tournament: Tournament): Player {
  const player = playerOf(tournament, caller.id);
  if (player) return player;
  const hint = isOver(tournament) ? '' : ' To enter, use `/join`.';
  throw new Refusal(`You aren't playing in ${titleOf(tournament)}.${hint}`);
}

export function unfinished(tournament: Tournament): Tournament {
  if (!isOver(tournament)) return tournament;
  const fate = tournament.status === 'finished' ? 'has finished' : 'was cancelled';
  throw new Refusal(`${titleOf(tournament)} ${fate}. Start another with \`/tournament create\`.`);
}

/** Newest first. */
export async function ownTournaments({ server, caller }: Request): Promise<Tournament[]> {
  const { entries } = await server.getMember({ user: caller.id });
  const recent = entries.slice(0, RECENT_ENTRIES);
  return Promise.all(recent.map(({ tournament }) => loadTournament(server, tournament)));
}

async function ownTournament(request: Request): Promise<Tournament> {
  const all = await ownTournaments(request);
  const running = all.filter((each) => !isOver(each));
  const playing = running.filter(
    (each) => playerOf(each, request.caller.id)?.status !== 'withdrawn',
  );
  if (playing.length > 1) {
    const channels = listOf(playing.map(({ binding }) => channelMention(binding.channel)));
    throw new Refusal(`You are playing in ${channels}. Try again in the one that you mean.`);
  }
  const tournament = playing[0] ?? running[0] ?? all[0];
  if (tournament) return tournament;
  throw new Refusal("You aren't in a tournament. To enter one, use `/join` in its channel.");
}

async function tournamentAt({ server }: Request, place: Place): Promise<Tournament | null> {
  for (const channel of [place.channel, place.parentChannel]) {
    const id = channel && (await server.getChannel({ channel })).tournament;
    if (id) return loadTournament(server, id);
  }
  return null;
}
