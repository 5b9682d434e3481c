/** Standings, and reading and writing a file, for 1,000 players after nine rounds. */
import { generate, parseTrf, standings, TIEBREAK_CODES, writeTrf } from '../../engine/index.ts';

const RUNS = 11;
const LIMIT_MS = 100;

function timed(work: () => unknown) {
  const cpuAtStart = process.cpuUsage();
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return Math.round(performance.now() - start);
  });
  const { user, system } = process.cpuUsage(cpuAtStart);
  return {
    'first (ms)': times[0],
    'median (ms)': times.toSorted((a, b) => a - b)[RUNS >> 1],
    'mean CPU (ms)': Math.round((user + system) / RUNS / 1000),
  };
}

export async function run() {
  const shape = { players: 1000, rounds: 9, forfeits: 0.02, byes: 0.02, withdrawals: 0.05 };
  const tournament = generate(shape);
  const usual = timed(() => standings(tournament, { tiebreaks: ['BH/C1', 'BH', 'SB'] }));
  const file = writeTrf(tournament);
  console.table({
    'standings by BH/C1, BH, SB': usual,
    'standings by every tie-break': timed(() =>
      standings(tournament, { tiebreaks: TIEBREAK_CODES }),
    ),
    parseTrf: timed(() => parseTrf(file)),
    writeTrf: timed(() => writeTrf(tournament)),
  });
  const holds = usual['median (ms)'] < LIMIT_MS;
  console.log(`Three tie-breaks in under ${LIMIT_MS} ms: ${holds ? 'holds' : 'MISSED'}.`);
  if (!holds) process.exitCode = 1;
}
