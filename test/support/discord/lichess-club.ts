import { expect, onTestFinished } from 'vitest';
import type { LichessStandIn } from '../lichess/stand-in.ts';
import { startOnlineServer } from '../lichess/with-bot.ts';
import { startClub } from './club.ts';
import type { Answer } from './interactions.ts';
import { buttonsOf, type Member, type Options } from './member.ts';
import type { Message } from './state.ts';

let lichess: LichessStandIn;

async function startServer() {
  const online = await startOnlineServer({ withToken: true });
  lichess = online.lichess;
  return { ...online.server, close: online.close };
}

export function labelsOf(message: Message): string[] {
  return buttonsOf(message).map(({ label }) => label);
}

/** Where a link button leads. */
export function linkOf(message: Message, label = 'Play'): string | undefined {
  return buttonsOf(message).find((button) => button.label === label)?.url;
}

/** A member's name on Lichess. */
export const accountOf = ({ name }: Member) => `${name.replaceAll(' ', '')}_L`;

/** A club whose server has the real Lichess bot beside it, and a stand-in for Lichess. */
export async function startLichessClub() {
  const club = await startClub({ startServer });
  onTestFinished(() => expect(lichess.violations).toEqual([]));
  return Object.assign(club, {
    lichess,
    createOnLichess: (options: Options = {}) => club.create({ 'time-control': '10+5', ...options }),

    /** Through the API. Ratings fall, so that of four, Ada has White against Carla. */
    async enterWithAccounts(members: Member[]) {
      for (const [index, member] of members.entries()) {
        lichess.addAccount(accountOf(member), { ratings: { rapid: 2000 - index } });
        const body = { name: member.name, lichess: accountOf(member) };
        await club.botApi.joinMember({ id: club.id, user: member.id, body });
      }
      return members;
    },
  });
}

/** Fills in the form that an answer opens, or that a busy bot offers behind a button. */
export async function giveName(member: Member, answer: Answer, name: string): Promise<Answer> {
  return member.submit(
    answer.modal ? answer : await member.press(answer, 'Give my Lichess name'),
    name,
  );
}
