/** Which tournament a request is about, and whether the caller may act in it. */
import { channelMention, roleMention, userMention } from 'discord.js';
import { isOver, listed, type Player, takesEntries } from '../../../shared/index.ts';
import { isNotFound, UserError } from '../errors.ts';
import { titleOf } from '../messages/names.ts';
import { loadTournament, playerOf, type Tournament } from '../tournament.ts';
import { type CallerChannel, requireChannel } from './caller.ts';
import type { Request } from './command.ts';

const RECENT_ENTRIES = 10;

/** That of the channel, or of a thread's parent. In a DM, the one in which the caller plays. */
export async function findTournament(request: Request): Promise<Tournament> {
  const { channel } = request.caller;
  if (!channel) return ownTournament(request);
  const tournament = await tournamentInChannel(request, channel);
  if (tournament) return tournament;

  const elsewhere = (await ownTournaments(request)).find(
    (each) => !isOver(each) && each.binding.guild === channel.guild,
  );
  throw new UserError(
    'There is no tournament in this channel. ' +
      (elsewhere
        ? `Yours is in ${channelMention(elsewhere.binding.channel)}: try again there.`
        : 'Try again in the channel that has one, or start one with `/tournament create`.'),
  );
}

/** The channel's tournament, if the caller is one of its organisers. */
export async function findAsOrganiser(request: Request): Promise<Tournament> {
  requireChannel(request.caller);
  return requireOrganiser(request, await findTournament(request));
}

/** The tournament that a button names. From one Discord server, none of another can be reached. */
export async function tournamentOfButton(
  { server, caller }: Request,
  id: string,
): Promise<Tournament> {
  const notFound = new UserError('That button is from a tournament that no longer exists.');
  const tournament = await loadTournament(server, id).catch((error) => {
    throw isNotFound(error) ? notFound : error;
  });
  if (caller.channel && caller.channel.guild !== tournament.binding.guild) throw notFound;
  return tournament;
}

export function requireOrganiser({ caller }: Request, tournament: Tournament): Tournament {
  const { organiser, role } = tournament.binding;
  const { managesServer, roles } = requireChannel(caller);
  if (caller.id === organiser || managesServer || (role && roles.includes(role))) return tournament;

  const others = [
    ...(organiser ? [userMention(organiser)] : []),
    ...(role ? [`members with the role ${roleMention(role)}`] : []),
    'members with Manage Server',
  ];
  throw new UserError(`Only an organiser can do that: ${listed(others)}. Ask one of them.`);
}

export function ownPlayer({ caller }: Request, tournament: Tournament): Player {
  const player = playerOf(tournament, caller.id);
  if (player) return player;
  const hint = takesEntries(tournament) ? ' To enter, use `/join`.' : '';
  throw new UserError(`You aren't playing in ${titleOf(tournament)}.${hint}`);
}

export function requireNotOver(tournament: Tournament): Tournament {
  if (!isOver(tournament)) return tournament;
  const ending = tournament.status === 'finished' ? 'has finished' : 'was cancelled';
  throw new UserError(
    `${titleOf(tournament)} ${ending}. Start another with \`/tournament create\`.`,
  );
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
    const channels = listed(playing.map(({ binding }) => channelMention(binding.channel)));
    throw new UserError(`You are playing in ${channels}. Try again in the one that you mean.`);
  }
  const tournament = playing[0] ?? running[0] ?? all[0];
  if (tournament) return tournament;
  throw new UserError("You aren't in a tournament. To enter one, use `/join` in its channel.");
}

async function tournamentInChannel(
  { server }: Request,
  channel: CallerChannel,
): Promise<Tournament | null> {
  for (const id of [channel.id, channel.parentId]) {
    const found = id && (await server.getChannel({ channel: id })).tournament;
    if (found) return loadTournament(server, found);
  }
  return null;
}
