import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { MAX_ENTRANTS } from '../../bots/practice/index.ts';
import { DEFAULT_RULES, MAX_ROUNDS, type Rules } from '../../engine/tournament.ts';
import { DEMO, startDemo } from '../demo.ts';
import { examples, rulesOption, wholeNumber } from '../options.ts';
import { ownCommand } from '../own-command.ts';
import type { ServeOptions } from '../serve.ts';
import { print } from '../terminal.ts';

interface Options extends ServeOptions {
  players: number;
  rounds: number;
  pace: number;
  rules?: Rules;
  seed?: string;
}

export function define(command: Command): void {
  command
    .option('--players <count>', 'how many play', wholeNumber(2, MAX_ENTRANTS), DEMO.players)
    .option('--rounds <count>', 'how many rounds', wholeNumber(1, MAX_ROUNDS), DEMO.rounds)
    .option('--pace <seconds>', 'how long a round takes', wholeNumber(0, 3600), DEMO.pace)
    .addOption(rulesOption(DEFAULT_RULES))
    .option('--seed <seed>', 'the same seed gives the same players and results')
    .option('--host [address]', 'let other devices in: on every network, or on one address')
    .option('--port <number>', 'the port to listen on (default: PORT, else 3000)')
    .addHelpText(
      'after',
      examples(['upfloat demo', 'upfloat demo --players 1000 --rounds 9 --pace 60 --host']),
    )
    .action(runDemo);
}

async function runDemo({ host, port, ...options }: Options): Promise<void> {
  const isTemporary = !process.env.DATA_DIR;
  if (isTemporary) process.env.DATA_DIR = temporaryFolder();
  // A log line for each simulated request would bury the links.
  process.env.LOG_LEVEL ||= 'warn';
  const { serve } = await import('../serve.ts');
  const server = await serve({ host, port, bot: false, isDemo: true });
  const { id, arbiterToken } = await startDemo(server, {
    ...options,
    onRound: (round) => print([`Round ${round} of ${options.rounds} has begun.`]),
    onFinished: () => print(['The tournament is over. Its pages stay up until you press Ctrl+C.']),
  });
  const page = `${server.publicUrl}/t/${id}`;
  print([
    '',
    `${options.players} simulated players are entering a tournament.`,
    `  Watch it:        ${page}`,
    `  Venue screen:    ${page}/screen`,
    `  Arbiter’s desk:  ${page}/desk#token=${arbiterToken}`,
    ...(isTemporary
      ? [
          `The demo’s folder is removed when it stops. For real events, use: ${ownCommand(['serve'])}`,
        ]
      : []),
    '',
  ]);
}

/** Keeps the demo apart from real tournaments, and from a server that is running on them. */
function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'upfloat-demo-'));
  process.on('exit', () => {
    try {
      rmSync(folder, { recursive: true });
    } catch {
      // Windows can't remove a database that is still open.
    }
  });
  return folder;
}
