import { ApplicationCommandOptionType } from 'discord.js';
import { LIMITS } from '../../../../shared/index.ts';
import { rememberedName } from '../../entry.ts';
import { UserError } from '../../errors.ts';
import { readLichessAnswer } from '../../input/account.ts';
import { quoted } from '../../input/typed.ts';
import type { Command } from '../../interactions/command.ts';
import { findAsOrganiser, requireNotOver } from '../../interactions/lookup.ts';
import { isAccountRefusal } from '../../messages/account.ts';
import { pageLink } from '../../messages/names.ts';
import { entryName } from '../../namesakes.ts';
import { escapeText, singleLine } from '../../text/escape.ts';
import { isOnLichess, loadTournament, playerOf, usableAccountOf } from '../../tournament.ts';
import { RATING_OPTION } from '../common-options.ts';

export const add: Command = {
  name: 'add',
  description: 'Enter a member, or a guest who is not on Discord',
  options: [
    {
      type: ApplicationCommandOptionType.User,
      name: 'member',
      description: 'A member of this server',
    },
    {
      type: ApplicationCommandOptionType.String,
      name: 'name',
      description: "A guest's name, or another name for the member",
      max_length: LIMITS.nameLength,
    },
    { ...RATING_OPTION, description: 'Their rating' },
    {
      type: ApplicationCommandOptionType.String,
      name: 'lichess',
      description: 'Their Lichess name, or "none". By default, the one that a member has given',
      max_length: 80,
    },
  ],

  async run(request, options) {
    const { server } = request;
    const tournament = requireNotOver(await findAsOrganiser(request));
    const { id, rounds, settings, players } = tournament;
    const member = options.person('member');
    const ownName = member && (playerOf(tournament, member.id)?.name ?? entryName(players, member));
    const name = singleLine(options.text('name') ?? ownName ?? '', LIMITS.nameLength);
    if (!name) throw new UserError("Pick a `member`, or give a guest's `name`.");
    if (member?.isBot) throw new UserError("A bot can't play. Pick a person.");

    const known = member && (await server.getMember({ user: member.id }));
    const typed = options.text('lichess');
    const lichess = typed
      ? parseName(typed)
      : known && rememberedName(tournament, member.id, known);
    // With an account, the server takes its rating, or else the one that is remembered.
    const rating = options.number('rating') ?? (lichess ? undefined : known?.rating);
    const body = { name, lichess, ...(rating !== undefined && { rating: rating || null }) };
    const { id: player, outcome } = member
      ? await server
          .joinMember({ id, user: member.id, body })
          .catch((error) => explain(error, name))
      : {
          ...(await server.addPlayer({ id, body, idempotencyKey: request.id })),
          outcome: 'joined',
        };
    if (settings.checkIn) await server.checkIn({ id, player, body: { present: true } });

    const checkedIn = settings.checkIn ? ' and checked in' : '';
    const entered = await loadTournament(server, id);
    const account = isOnLichess(entered) && usableAccountOf(entered, player);
    const games = account
      ? ` On Lichess they are ${escapeText(account.name)}.`
      : isOnLichess(entered)
        ? ' I have no Lichess account for them, so their games get no link.'
        : '';
    if (outcome === 'already') return `${escapeText(name)} is already entered${checkedIn}.${games}`;
    const asGuest = account
      ? ` The link to each game is on the ${pageLink(entered, 'live page')}.`
      : ' Their opponents report their games, or you do with `/tournament result`.';
    return (
      `${escapeText(name)} is entered${checkedIn}, and plays from round ${rounds.length + 1}.` +
      `${games}${member ? '' : asGuest}`
    );
  },
};

function parseName(typed: string): string | undefined {
  const account = readLichessAnswer(typed);
  if (account !== undefined) return account?.name;
  throw new UserError(`${quoted(typed)} isn't a Lichess name. Type the name alone, or \`none\`.`);
}

/** The server words these for the member who enters. */
function explain(error: unknown, name: string): never {
  if (!isAccountRefusal(error)) throw error;
  const causes: Record<string, string> = {
    'needs-proof': 'Only they can prove their account, by pressing **Join**.',
    barred: 'Their Lichess account is closed or marked, and `open-to` bars those.',
  };
  const cause =
    causes[error.code] ??
    `${escapeText(error.message)} Give another \`lichess\` name, or \`none\`.`;
  throw new UserError(`${escapeText(name)} is not entered. ${cause}`);
}
