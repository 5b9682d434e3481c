import { ButtonStyle } from 'discord.js';
import { isOver, listed } from '../../../shared/index.ts';
import { makeButtonId } from '../buttons/ids.ts';
import type { ButtonHandler, Command, Request } from '../interactions/command.ts';
import { ownPlayer, ownTournaments } from '../interactions/lookup.ts';
import { titleOf } from '../messages/names.ts';
import { isEntered, type Tournament } from '../tournament.ts';
import { removeOrWithdraw } from './leave.ts';

export const forgetMe: Command = {
  name: 'forget-me',
  description: 'Erase the link to your Discord and Lichess accounts. Your games are kept',

  async run(request) {
    const entered = await stillEntered(request);
    if (entered.length === 0) return handleForgetButton(request, []);
    return {
      content:
        `You are entered in ${listed(entered.map((each) => titleOf(each)))}. ` +
        "Once I have forgotten you I can't tell you your games, so you will also leave.",
      buttons: [
        [{ label: 'Leave and forget me', id: makeButtonId('forget'), style: ButtonStyle.Danger }],
      ],
    };
  },
};

export const handleForgetButton: ButtonHandler = async (request) => {
  const { server, caller } = request;
  for (const tournament of await stillEntered(request)) {
    await removeOrWithdraw(server, tournament, ownPlayer(request, tournament));
  }
  await server.forgetMember({ user: caller.id });
  return (
    'I have erased your Discord id, your remembered rating, your Lichess or Chess.com name and ' +
    'any proof of it, and your DM setting. Your games stay in their tournaments, under the name ' +
    'that you played with. Those made on Lichess keep their addresses there, where your account is shown.'
  );
};

async function stillEntered(request: Request): Promise<Tournament[]> {
  const tournaments = await ownTournaments(request);
  return tournaments.filter((each) => !isOver(each) && isEntered(ownPlayer(request, each)));
}
