import { ButtonStyle } from 'discord.js';
import { buttonId } from '../buttons/ids.ts';
import type { Command, Press, Request } from '../interactions/command.ts';
import { ownPlayer, ownTournaments } from '../interactions/lookup.ts';
import { titleOf } from '../messages/names.ts';
import { listOf } from '../text/phrases.ts';
import { isEntered, isOver, type Tournament } from '../tournament.ts';
import { takeOut } from './leave.ts';

export const forgetMe: Command = {
  name: 'forget-me',
  description: 'Erase the link to your Discord account. Your games are kept',

  async run(request) {
    const entered = await stillEntered(request);
    if (entered.length === 0) return pressForget(request, []);
    return {
      content:
        `You are entered in ${listOf(entered.map((each) => titleOf(each)))}. ` +
        "Once I have forgotten you I can't tell you your games, so you will also leave.",
      buttons: [
        [{ label: 'Leave and forget me', id: buttonId('forget'), style: ButtonStyle.Danger }],
      ],
    };
  },
};

export const pressForget: Press = async (request) => {
  const { server, caller } = request;
  for (const tournament of await stillEntered(request)) {
    await takeOut(server, tournament, ownPlayer(request, tournament));
  }
  await server.forgetMember({ user: caller.id });
  return (
    'I have erased your Discord id, your remembered rating and username, and your DM setting. ' +
    'Your games stay in their tournaments, under the name that you played with.'
  );
};

async function stillEntered(request: Request): Promise<Tournament[]> {
  const tournaments = await ownTournaments(request);
  return tournaments.filter((each) => !isOver(each) && isEntered(ownPlayer(request, each)));
}
