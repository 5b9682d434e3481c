import { expect, test } from 'vitest';
import {
  annulledPlayers,
  checkRound,
  generate,
  parseTrf,
  pointSystem,
  standings,
  type Tournament,
  writeTrf,
} from '../../../engine/index.ts';
import { playerLine, tournamentOf, trf } from '../../support/trf.ts';
import { enterLate, playRound, playRounds, unpaired } from './play.ts';

const FORMATS = ['trf26', 'trf06'] as const;

test.each([
  ['FIDE_ROUNDROBIN', 'round-robin', 3, 'FIDE_ROUNDROBIN'],
  ['BERGER_ROUNDROBIN', 'round-robin', 3, 'FIDE_ROUNDROBIN'],
  ['BERGER_ROUNDROBIN_G1', 'round-robin', 3, 'FIDE_ROUNDROBIN'],
  ['CUSTOM_ROUNDROBIN', 'round-robin', 3, 'CUSTOM_ROUNDROBIN'],
  ['FIDE_DOUBLEROUNDROBIN', 'double-round-robin', 6, 'FIDE_DOUBLEROUNDROBIN'],
  ['BERGER_DOUBLEROUNDROBIN', 'double-round-robin', 6, 'BERGER_DOUBLEROUNDROBIN'],
  ['BERGER_ROUNDROBIN_G2', 'double-round-robin', 6, 'BERGER_DOUBLEROUNDROBIN'],
  ['BERGER_ROUNDROBIN_G4', 'double-round-robin', 12, 'BERGER_ROUNDROBIN_G4'],
])('%s is read and written', (code, system, rounds, written) => {
  const { tournament, warnings } = parseTrf(trf(['', '', '', ''], `192 ${code}`, '012 Club'));
  expect([tournament.system, tournament.rounds, warnings]).toEqual([system, rounds, []]);
  expect(writeTrf(tournament)).toContain(`\n192 ${written}\r`);
  for (const format of FORMATS) {
    expect(parseTrf(writeTrf(tournament, { format })).tournament).toEqual(tournament);
  }
});

test('record 092 counts where there is no 192, and the caller overrules both', () => {
  const systemOf = (...records: string[]) => tournamentOf(['', '', ''], ...records).system;
  expect(systemOf('092 Individual: Double Round-Robin')).toBe('double-round-robin');
  expect(systemOf('192 FIDE_DUTCH', '092 Round robin')).toBeUndefined();
  expect(systemOf('092 Team: Round Robin')).toBeUndefined();
  const text = trf(['', '', ''], '192 FIDE_ROUNDROBIN');
  expect(parseTrf(text, { system: 'double-round-robin' }).tournament.rounds).toBe(6);
  expect(parseTrf(text, { system: 'dutch' }).tournament.points.byes.pairing).toBe(1);
});

test('a free round is written Z, with no point system, and is read back', () => {
  const tournament = generate({ system: 'round-robin', players: 5 });
  const text = writeTrf(tournament);
  expect(text.match(/0000 - ./g)).toEqual(Array(5).fill('0000 - Z'));
  expect(text).not.toMatch(/^(162|XXS|BB)/m);
  expect(parseTrf(text)).toEqual({ tournament, warnings: [] });
});

test('the pairing bye is worth nothing, unless the records or the scores say so', () => {
  const rounds = ['U 2w1', '3w1 1b0', '2b0 U'];
  const worth = (text: string) =>
    parseTrf(`${text}\n192 FIDE_ROUNDROBIN`).tournament.points.byes.pairing;
  expect(worth(trf(rounds, 'BBW 3'))).toBe(0);
  expect(worth(trf(rounds, 'BBU 1'))).toBe(1);
  const scored = rounds.map((it, at) =>
    playerLine(at + 1, it, { points: ['2.0', '1.0', '1.0'][at] }),
  );
  expect(worth(scored.join('\n'))).toBe(1);
});

test.each([0, 0.5, 1])(
  'several pairing byes worth %d in one round keep their points',
  (pairingBye) => {
    const tournament = {
      ...unpaired(4),
      rounds: 9,
      points: pointSystem({ win: 1, draw: 0.5, loss: 0, pairingBye }),
    };
    playRounds(tournament, 3);
    enterLate(tournament, 4);
    playRound(tournament);
    const scores = (it: Tournament) => standings(it, { tiebreaks: [] });
    for (const system of ['round-robin', 'dutch'] as const) {
      for (const format of FORMATS) {
        const read = parseTrf(writeTrf({ ...tournament, system }, { format }));
        expect([scores(read.tournament), read.warnings]).toEqual([
          scores({ ...tournament, system }),
          [],
        ]);
      }
    }
  },
);

test('a withdrawal is still one after writing', () => {
  const tournament = unpaired(6);
  playRound(tournament);
  tournament.players[2].withdrawn = true;
  expect([...annulledPlayers(parseTrf(writeTrf(tournament)).tournament)]).toEqual([3]);
});

test('Buchholz is left out with a warning', () => {
  const { tournament, warnings } = parseTrf(
    trf(['', ''], '202 BH/C1,KS/L-1', '192 FIDE_ROUNDROBIN'),
  );
  expect(tournament.tiebreaks).toEqual(['KS/L-1']);
  expect(warnings).toEqual([expect.stringContaining('leave out BH/C1')]);
});

test('a custom schedule may have any order, but no game too many', () => {
  const players = ['2w1 2b1', '1b0 1w0', '4w1 4b1', '3b0 3w0'];
  expect(tournamentOf(players, '192 CUSTOM_ROUNDROBIN').system).toBe('double-round-robin');
  const { tournament } = parseTrf(trf(players, '192 CUSTOM_ROUNDROBIN'), { system: 'round-robin' });
  expect(checkRound(tournament, { round: 1 }).agrees).toBe(true);
  expect(checkRound(tournament, { round: 2 })).toMatchObject({
    agrees: false,
    breaches: [{ kind: 'met' }, { kind: 'met' }],
  });
  expect(checkRound(tournamentOf(players, '192 FIDE_ROUNDROBIN'), { round: 1 }).agrees).toBe(false);
});
