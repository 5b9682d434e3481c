import { describe, expect, test } from 'vitest';
import {
  pairingCards,
  parseTrf,
  pointSystem,
  roundsPaired,
  TrfError,
} from '../../../engine/index.ts';
import { decodeText } from '../../../engine/trf/decode.ts';
import { overwrite, playerLine, tournamentOf, trf } from '../../support/trf.ts';

const FOUR = ['3w1 2b=', '4b1 1w=', '1b0 4w1', '2w0 3b0'];

function refusal(input: string | Uint8Array): TrfError {
  try {
    parseTrf(input);
  } catch (error) {
    if (error instanceof TrfError) return error;
    throw error;
  }
  throw new Error('The file was accepted.');
}

describe.each(['', '\u200b', '\u3164\u3164', '\u2800 \u0301'])('the invisible text %j', (text) => {
  test('is no name', () => {
    const { players } = parseTrf(playerLine(7, '', { name: text })).tournament;
    expect(players).toMatchObject([{ name: 'Player 7', rating: 1400 }]);
  });

  test('is no title, and no other detail of the event', () => {
    const { name, details } = tournamentOf([''], `012 ${text}`, `022 ${text}`, `112 ${text}`);
    expect({ name, details }).toEqual({ name: '', details: {} });
  });

  test('does not spoil a name that holds it', () => {
    const name = `李${text}明`;
    expect(parseTrf(playerLine(7, '', { name })).tournament.players[0].name).toBe(name);
  });
});

describe('a player’s line', () => {
  const line =
    '001    1 wWGM Peña, Inés                        2315 ESP     2212345 1990/04/23  0.0    1';

  test('gives every detail', () => {
    expect(parseTrf(line).tournament.players).toEqual([
      {
        number: 1,
        sex: 'w',
        title: 'WGM',
        name: 'Peña, Inés',
        rating: 2315,
        federation: 'ESP',
        fideId: '2212345',
        birthDate: '1990/04/23',
        outcomes: [],
      },
    ]);
  });

  test.each([
    ['a two-digit year', 70, '90/04/23  ', 'birthDate', 'birth date'],
    ['an unknown sex code', 10, 'x', 'sex', 'sex'],
    ['a rating in words', 49, 'none', 'rating', 'rating'],
  ])('junk such as %s is a warning, never a refusal', (_, column, junk, key, field) => {
    const { tournament, warnings } = parseTrf(overwrite(line, 1, column, junk));
    expect(tournament.players[0][key]).toBeNull();
    expect(warnings).toEqual([expect.stringContaining(`Line 1, column ${column} (${field})`)]);
  });

  test.each([
    ['1975.  .  ', '1975'],
    ['1975/??/??', '1975'],
    ['  .  .1975', '1975'],
    ['1975. 4.23', '1975/04/23'],
    ['19750423  ', '1975/04/23'],
    ['    .  .  ', null],
  ])('the birth date %j is %s', (date, birthDate) => {
    const { tournament, warnings } = parseTrf(overwrite(line, 1, 70, date));
    expect([tournament.players[0].birthDate, warnings]).toEqual([birthDate, []]);
  });

  test('a quoted FIDE id and a short title are understood', () => {
    const { tournament } = parseTrf(overwrite(overwrite(line, 1, 60, '"2212345"'), 1, 11, ' wg'));
    expect(tournament.players[0]).toMatchObject({ fideId: '2212345', title: 'WGM' });
  });

  test('a name keeps nothing that a terminal would act on', () => {
    const { tournament } = parseTrf(playerLine(1, '', { name: 'Eve\u001b[2J\u202eevil' }));
    expect(tournament.players[0].name).toBe('Eve [2J evil');
  });
});

describe('results', () => {
  test.each([
    ['2wW', '1bL', { kind: 'game', opponent: 2, colour: 'white', result: 'win', rated: false }],
    ['2bd', '1wd', { kind: 'game', opponent: 2, colour: 'black', result: 'draw', rated: false }],
    ['2-+', '1--', { kind: 'forfeit', opponent: 2, colour: null, won: true }],
    ['2w-', '1b-', { kind: 'forfeit', opponent: 2, colour: 'white', won: false }],
    ['2w?', '1b?', { kind: 'pending', opponent: 2, colour: 'white' }],
    ['2w', '1b', { kind: 'pending', opponent: 2, colour: 'white' }],
  ])('%s against %s', (own, theirs, outcome) => {
    expect(tournamentOf([own, theirs]).players[0].outcomes).toEqual([outcome]);
  });

  test.each(
    Object.entries({ pairing: 'U+', full: 'F', half: 'H=h', zero: 'ZA-.' }).flatMap(
      ([bye, codes]) => [...codes].map((code) => [code, bye]),
    ),
  )('%s with no opponent is a %s bye', (code, bye) => {
    expect(tournamentOf(['2w1', '1b0', code]).players[2].outcomes).toEqual([{ kind: 'bye', bye }]);
  });

  test('several old-style full points in one round are not pairing byes', () => {
    const { players } = tournamentOf(['2w1', '1b0', '+', '+']);
    expect(players[3].outcomes).toEqual([{ kind: 'bye', bye: 'full' }]);
  });

  test('a game that both players lost loads as a penalty', () => {
    expect(parseTrf(trf(['2w0', '1b0'])).warnings).toEqual([expect.stringContaining('penalty')]);
  });

  test('a forfeit that both players won is refused', () => {
    expect(refusal(trf(['2w+', '1b+'])).message).toContain('the results disagree');
  });

  test('forfeits stay out of the colour history', () => {
    const [pairingCard] = pairingCards(tournamentOf(['2b+ 3w1', '1w- U', 'U 1b0']));
    expect(pairingCard).toMatchObject({ number: 1, colours: ['white'] });
  });

  test('a file that is nearly all forfeits draws a warning', () => {
    const typedWithSigns = trf(['3w+ 2b+', '4b+ 1w-', '1b- 4w1', '2w- 3b0']);
    expect(parseTrf(typedWithSigns).warnings).toEqual([
      expect.stringContaining('3 of 4 games are forfeits'),
    ]);
  });
});

describe('scores', () => {
  const withScores = (scores: string[], rounds: string[]) =>
    parseTrf(rounds.map((it, at) => playerLine(at + 1, it, { points: scores[at] })).join('\n'));

  test.each(['1.0', '1.5', '1,5'])('%s loads before a half-point bye, counted or not', (score) => {
    const { tournament, warnings } = withScores([score, '0.0'], ['2w1 H', '1b0']);
    expect(warnings).toEqual([]);
    expect(roundsPaired(tournament)).toBe(1);
  });

  test.each(['0.0', '1.0'])('the bye of the round in play may be shown as %s', (score) => {
    expect(withScores(['0.0', '0.0', score], ['2w', '1b', 'U']).warnings).toEqual([]);
  });

  test('a wrong score gives way to the results, with a warning', () => {
    expect(withScores(['2.0', '0.0'], ['2w1', '1b0']).warnings).toEqual([
      'Line 1, column 81 (points): the results add up to 1, which is used in place of 2.',
    ]);
  });

  test('an unstated point system is read from the scores', () => {
    const { tournament } = withScores(['4.0', '4.0', '3.0', '0.0'], FOUR);
    expect(tournament.points).toEqual(pointSystem({ win: 3, draw: 1, loss: 0 }));
  });

  test('a surplus round of absences is dropped', () => {
    const { players } = tournamentOf(['2w1 Z', '1b0 Z'], 'XXR 1');
    expect(players.map(({ outcomes }) => outcomes.length)).toEqual([1, 1]);
  });
});

describe('encodings', () => {
  const names = ['Müller, Jörg', 'Šimůnek, Œdipe', 'Peña, Inés', 'Åberg'];
  const file = (pad: (name: string) => string = (name) => name.padEnd(33)) =>
    FOUR.map((rounds, at) =>
      playerLine(at + 1, rounds, { name: '#'.repeat(33) }).replace(/#+/, pad(names[at])),
    ).join('\n');
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(file())],
    ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${file()}`)],
    ['UTF-16', utf16(`\ufeff${file()}`)],
    ['UTF-16 with no mark', utf16(file())],
    ['big-endian UTF-16', utf16(`\ufeff${file()}`).swap16()],
    ['lines ended by CR', file().replaceAll('\n', '\r')],
    ['no-break spaces', file().replaceAll(' ', '\u00a0')],
    ['names padded by bytes', file((name) => name + ' '.repeat(33 - Buffer.byteLength(name)))],
  ])('accented names shift no column in %s', (_, input) => {
    const { tournament, warnings } = parseTrf(input);
    expect(warnings).toEqual([]);
    expect(tournament.players).toEqual(
      tournamentOf(FOUR).players.map((player, at) => ({ ...player, name: names[at] })),
    );
  });

  test('one broken byte does not turn a UTF-8 file into another code page', () => {
    const bytes = Buffer.from(file());
    bytes[bytes.indexOf('berg')] = 0xc3;
    const read = parseTrf(bytes).tournament.players.map(({ name }) => name);
    expect(read).toEqual([...names.slice(0, 3), 'Å\ufffderg']);
  });

  const warningsOf = (bytes: string) =>
    parseTrf(Buffer.from(playerLine(1, '', { name: bytes }), 'latin1')).warnings;

  test.each([
    ['Ëîñåâ, Ãëåá', 'Windows-1251'],
    ['ÞÄÈÍÀ, ÂÅÐÀ', 'Windows-1251'],
    ['ìÏÓÅ×, çÌÅÂ', 'KOI8-R'],
    ['ÐáððÜò, Íßêïò', 'Windows-1253'],
    ['àáøäí, ãðéàì', 'Windows-1255'],
    ['¯ó³æ, £ucja', 'Windows-1250'],
    ['Pøibyl, Jiøí', 'Windows-1250'],
    ['Szõke, Gyõzõ', 'Windows-1250'],
    ['Petroviæ, Ana', 'Windows-1250'],
    ['Yýlmaz, Barýþ', 'Windows-1254'],
  ])('%s is garbled, and probably %s', (name, encoding) => {
    expect(warningsOf(name)).toEqual([
      `Line 1, column 15 (name): "${name}" looks garbled: the file is probably in ${encoding}. Save it as UTF-8, and load it again.`,
    ]);
  });

  test.each(['Müller', 'Peña', 'Лосев', '王明'])('%s is garbled if read twice', (name) => {
    const twice = decodeText(Buffer.concat([Buffer.from(name), Buffer.alloc(20, 0xff)]));
    expect(parseTrf(playerLine(1, '', { name: twice.slice(0, -20) })).warnings).toEqual([
      expect.stringContaining('UTF-8 that was read as Windows-1252'),
    ]);
  });

  test('Western names are not', () => {
    const western =
      'Þórðarson Sæþór Hæåø Høie Bøe Sørlì Määttä Ääri Jyväskylä Simões JOÃO Gonçalves Ève Benoît Niccolò Muñoz Ibáñez Mª O’Néill Sìne Bình Võ Tõnu Weiß Lætitia Œuvray Tomáš Černý Лосев';
    const lines = western.split(' ').map((name, at) => playerLine(at + 1, '', { name, rating: 1 }));
    expect(parseTrf(lines.join('\n')).warnings).toEqual([]);
  });

  test('Windows-1252 has its own letters', () => {
    const bytes = Buffer.from(playerLine(1, '', { name: '\x8aimon, Zo\xe9' }), 'latin1');
    expect(parseTrf(bytes).tournament.players[0].name).toBe('Šimon, Zoé');
  });
});

describe('a refusal names line, column and field', () => {
  test.each([
    [2, 99, 'x', 'Line 2, column 99 (round 1 result): "x" is not the result of a game'],
    [2, 107, 'g', 'Line 2, column 107 (round 2 colour): "g" is not w, b or -'],
    [1, 92, ' abc', 'Line 1, column 92 (round 1 opponent): "abc" is not a pairing number'],
    [1, 92, '  42', 'Line 1, column 92 (round 1 opponent): there is no player 42'],
    [1, 92, '   1', 'Line 1, column 92 (round 1 opponent): player 1 cannot be their own'],
    [1, 92, '   4', 'Line 1, column 92 (round 1 opponent): player 1 meets player 4 here, who'],
    [3, 99, '1', 'Line 1, column 99 (round 1 result): the results disagree'],
    [3, 99, '=', 'Line 1, column 99 (round 1 result): the results disagree'],
    [3, 99, '-', 'Line 1, column 99 (round 1 result): the results disagree'],
    [3, 97, 'w', 'Line 1, column 97 (round 1 colour): the colours disagree'],
    [4, 8, '3', 'Line 4, column 5 (pairing number): number 3 is used twice, here and on line 3'],
    [4, 8, 'x', 'Line 4, column 5 (pairing number): "x" is not a number'],
    [2, 20, '\t', 'Line 2, column 20 (spacing): a tab'],
  ])('line %i, column %i changed to %j', (line, column, text, message) => {
    const { problems } = refusal(overwrite(trf(FOUR), line, column, text));
    expect(problems[0].message).toContain(message);
  });

  test('of every bad line', () => {
    const { problems } = refusal(overwrite(overwrite(trf(FOUR), 1, 99, 'x'), 4, 109, 'y'));
    expect(problems.map(({ line }) => line)).toEqual([1, 4]);
  });

  test('of a file that was cut short, before the games that it leaves unanswered', () => {
    const { problems } = refusal(`062 4\n${trf(FOUR.slice(0, 3)).slice(0, -4)}`);
    expect(problems[0].message).toBe(
      'Line 4, column 107 (round 2 colour): the line stops short here.',
    );
    expect(problems[1].message).toContain('holds only 3 of the 4 that it announces');
  });

  test.each(['', 'name,rating\nAda,2000'])('%j is no tournament file', (text) => {
    expect(refusal(text).message).toContain('not a tournament file');
  });
});

describe('limits', () => {
  test('9,999 players and 99 rounds load', () => {
    expect(tournamentOf(Array(9999).fill('')).players).toHaveLength(9999);
    const long = tournamentOf(['2w1 ', '1b0 '].map((round) => round.repeat(99).trim()));
    expect(roundsPaired(long)).toBe(99);
  });

  test.each([
    ['players', () => `${playerLine(1, '')}\n`.repeat(10_000)],
    ['rounds played', () => trf(['Z '.repeat(100).trim()])],
    ['rounds announced', () => trf([''], 'XXR 100')],
    ['bytes', () => new Uint8Array(33 * 2 ** 20)],
    ['lines', () => '\n'.repeat(300_000)],
    ['characters in a line', () => trf([''], `XXP${' 1'.repeat(40_000)}`)],
    ['other records', () => trf([''], ...Array(200).fill(`XXZ${' 1'.repeat(20_000)}`))],
    ['virtual points', () => trf([''], ...Array(3).fill('250       1.0 001 099 0001 9999'))],
  ])('too many %s are refused as too large', (_, input) => {
    expect(refusal(input()).kind).toBe('too-large');
  });
});
