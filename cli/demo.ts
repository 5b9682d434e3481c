import {
  type PracticeOptions,
  type PracticeTournament,
  playTournament,
} from '../bots/practice/index.ts';
import type { LocalAccess } from '../server/server.ts';
import { printNote } from './terminal.ts';

export const DEMO = { name: 'Upfloat Demo Open', players: 48, rounds: 7, pace: 20 };
const LIVE_BOARDS = 8;

/** Answers as soon as the tournament exists, and plays on until it is over or the server stops. */
export function startDemo(
  { url, adminToken, signal }: LocalAccess,
  options: Partial<PracticeOptions> & { onFinished?(): void } = {},
): Promise<PracticeTournament> {
  // A round that takes no time has nothing to watch.
  const liveBoards = options.pace === 0 ? 0 : LIVE_BOARDS;
  return new Promise((onCreated, reject) => {
    playTournament({ ...DEMO, liveBoards, ...options, url, adminToken, signal, onCreated }).then(
      options.onFinished,
      (error: Error) => {
        if (!signal.aborted) printNote(`The demo has stopped. ${error.message}`);
        reject(error);
      },
    );
  });
}
