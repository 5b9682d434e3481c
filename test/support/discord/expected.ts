import { expect } from 'vitest';
import type { Snapshot } from '../../../shared/index.ts';
import { matching } from './club.ts';
import type { Member } from './member.ts';

/** A member's game in a round, read from the server by their name. */
export function gameIn({ players, rounds }: Snapshot, round: number, member: Member) {
  const id = players.find(({ name }) => name === member.name)?.id;
  const { boards, byes } = rounds[round - 1];
  const board = boards.find(({ white, black }) => white === id || black === id);
  if (!board)
    return byes.some(({ player, kind }) => player === id && kind === 'pairing') ? 'bye' : null;
  const [colour, other] = board.white === id ? ['White', board.black] : ['Black', board.white];
  return { board: board.board, colour, opponent: players.find((each) => each.id === other).name };
}

/** One DM that agrees with the server's pairing, or none for a member who was not paired. */
export function expectOneCorrectDm(snapshot: Snapshot, round: number, member: Member) {
  const game = gameIn(snapshot, round, member);
  const text =
    game === 'bye'
      ? 'You have the **bye**'
      : game && `Board ${game.board}: you have **${game.colour}** against **${game.opponent}**`;
  const dms = matching(member.dms, `Round ${round} of`).map(({ content }) => content);
  expect(dms, `${member.name}, round ${round}`).toEqual(
    text ? [expect.stringContaining(text)] : [],
  );
}
