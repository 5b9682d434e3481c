import { ApplicationCommandOptionType } from 'discord.js';
import { isOver, SITE_NAMES, takesEntries } from '../../../shared/index.ts';
import { enter, hasAnswered, mustBeAsked } from '../entry.ts';
import { accountsFor, parseAccount, readLichessAnswer } from '../input/account.ts';
import { requireChannel } from '../interactions/caller.ts';
import type { ButtonForm, ButtonHandler, Command, Request } from '../interactions/command.ts';
import type { Form } from '../interactions/form.ts';
import { findTournament, tournamentOfButton } from '../interactions/lookup.ts';
import { accountForm, accountQuestion, notANameMessage } from '../messages/account.ts';
import { playerOf, type Tournament } from '../tournament.ts';
import { RATING_OPTION } from './common-options.ts';

export const join: Command = {
  name: 'join',
  description: "Enter this channel's tournament",
  options: [
    {
      ...RATING_OPTION,
      description: 'Your rating, for seeding. It is remembered; 0 means unrated',
    },
    {
      type: ApplicationCommandOptionType.String,
      name: 'username',
      description: 'Your Lichess or Chess.com name, for your games. It is remembered',
      max_length: 80,
      autocomplete: true,
    },
  ],

  async form(request, options) {
    if (options.text('username')) return null;
    return formIfAsked(request, () => findTournament(request), options.number('rating'));
  },

  async run(request, options) {
    requireChannel(request.caller);
    const tournament = await findTournament(request);
    const username = options.text('username');
    return enter(request, tournament, {
      rating: options.number('rating'),
      account: username ? parseAccount(username, tournament.settings.play?.site) : undefined,
    });
  },

  async suggest(request, options) {
    const tournament = await findTournament(request).catch(() => null);
    const accounts = accountsFor(options.text('username') ?? '', tournament?.settings.play?.site);
    return accounts.map(({ name, site, stored }) => ({
      name: `${name} on ${SITE_NAMES[site]}`,
      value: stored,
    }));
  },
};

/** Only a button that names the site spends any of Discord's three seconds on the server. */
export const joinButtonForm: ButtonForm = async (request, [id, site]) =>
  site ? formIfAsked(request, () => tournamentOfButton(request, id)) : null;

export const handleJoinButton: ButtonHandler = async (request, [id]) => {
  requireChannel(request.caller);
  return enter(request, await tournamentOfButton(request, id), {});
};

/** It asks the server nothing, so it opens in time however slow that is. */
export const accountButtonForm: ButtonForm = async (_, [id, rating]) =>
  accountForm(id, ratingIn(rating));

export const handleAccountAnswer: ButtonHandler = async (request, [id, ratingText], answer) => {
  const tournament = await tournamentOfButton(request, id);
  const rating = ratingIn(ratingText);
  if (answer === undefined) return accountQuestion(tournament, rating);
  const account = readLichessAnswer(answer);
  if (account === undefined) return notANameMessage(tournament, answer, rating);
  return enter(request, tournament, { rating, account });
};

export const handleNoAccountButton: ButtonHandler = (request, values) =>
  handleAccountAnswer(request, values, '');

function ratingIn(text?: string): number | undefined {
  return text ? Number(text) : undefined;
}

async function formIfAsked(
  { server, caller }: Request,
  load: () => Promise<Tournament>,
  rating?: number,
): Promise<Form | null> {
  const member = await server.getMember({ user: caller.id });
  if (hasAnswered(member)) return null;
  const tournament = await load();
  const mayEnter = playerOf(tournament, caller.id) ? !isOver(tournament) : takesEntries(tournament);
  const isAsked = mayEnter && mustBeAsked(tournament, caller.id, member);
  return isAsked ? accountForm(tournament.id, rating) : null;
}
