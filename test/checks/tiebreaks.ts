/**
 * Every tie-break value and rank against the recorded output of FIDE's checker.
 *
 * The recording has one known fault. Once the checker has computed FB, it goes on treating a
 * forfeit loss in the last round as a round played, against article 16.2.5, and AOB was recorded
 * after FB. An AOB may differ from ours only by being exactly what that fault gives.
 */
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Player,
  parseTrf,
  scoreAfter,
  standings,
  type Tournament,
} from '../../engine/index.ts';

const reference = resolve(process.argv[2]);
const recordings = join(reference, 'tiebreaks');
const { tournaments } = await import(pathToFileURL(join(reference, 'tools/cases.mjs')).href);

/** The checker prints averages to two decimals. */
const isSame = (ours: number, recorded: number) => Math.abs(ours - recorded) < 0.0051;

function aobAfterFb({ players, points }: Tournament, number: number): number {
  const playerOf = (wanted: number) => players.find((it) => it.number === wanted) as Player;
  const rounds = players[0].outcomes.length;
  const score = (player: Player) => scoreAfter(player, rounds, points);
  const adjusted = (player: Player) => {
    if (player.outcomes.at(-1)?.kind !== 'bye') return score(player);
    const lastThere = player.outcomes.findLastIndex(
      (it) => it.kind === 'game' || it.won || it.bye === 'pairing' || it.bye === 'full',
    );
    const absences = player.outcomes.slice(lastThere + 1).filter((it) => it.bye === 'zero');
    return score(player) + absences.length * points.white.draw;
  };
  const buchholz = (player: Player) =>
    player.outcomes.reduce((sum, { kind, opponent }) => {
      const theirs = kind === 'bye' ? rounds * points.white.draw : adjusted(playerOf(opponent));
      return sum + (kind === 'game' ? theirs : Math.min(theirs, score(player)));
    }, 0);
  const met = playerOf(number).outcomes.filter((it) => it.kind === 'game');
  return met.reduce((sum, it) => sum + buchholz(playerOf(it.opponent)), 0) / met.length;
}

spawnSync(process.execPath, [join(reference, 'tools/tiebreaks.mjs'), recordings], {
  stdio: 'inherit',
});

const counts = { same: 0, explained: 0, wrong: 0 };

function judge(what: string, ours: number, recorded: number | null, faulty?: () => number) {
  if (recorded === null || isSame(ours, recorded)) counts.same++;
  else if (faulty && isSame(faulty(), recorded)) counts.explained++;
  else if (counts.wrong++ < 10) console.log(`WRONG ${what}: ${ours}, recorded ${recorded}`);
}

for (const { name, trf, values, order, ranks } of tournaments([recordings])) {
  const { tournament } = parseTrf(trf);
  for (const [code, column] of Object.entries<(number | null)[]>(values)) {
    for (const { player, tiebreaks } of standings(tournament, { tiebreaks: [code] })) {
      const faulty = code === 'AOB' ? () => aobAfterFb(tournament, player) : undefined;
      judge(`${name} player ${player} ${code}`, tiebreaks[0], column[player - 1], faulty);
    }
  }
  for (const { player, rank } of standings(tournament, { tiebreaks: order })) {
    judge(`${name} player ${player} rank`, rank, ranks[player - 1]);
  }
}

console.log(
  `${counts.same} agree, ${counts.explained} are the recording's fault in AOB, ${counts.wrong} are wrong`,
);
if (counts.wrong > 0 || counts.same === 0) process.exitCode = 1;
