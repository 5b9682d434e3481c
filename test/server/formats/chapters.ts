/**
 * The tournaments of a sample. Each chapter brings one to the state in which it is saved, and
 * returns how it plays on afterwards. One clock serves them all, so what must happen before the
 * sample is saved takes minutes, and what must still be waiting takes days.
 *
 * The chapters in `club-nights.ts` and `corrections.ts` came with format 2. The others stay clear
 * of what has changed on purpose since format 1: new accelerated rounds by the 2026 rules, the
 * public TRF, entries in the last round, and a new name or number for a player whom a standing
 * draft or a stalled schedule mentions.
 */
import { playerLine, trf } from '../../support/trf.ts';
import { aboutToStart, cutShort, lostTime, smallField } from './club-nights.ts';
import { corrections } from './corrections.ts';
import { electronicBoards, onLichess } from './online.ts';
import type { Story } from './story.ts';
import { DAY, named, pairs } from './tournament.ts';

export type PlayOn = () => Promise<unknown>;
type Chapter = (story: Story) => Promise<PlayOn | undefined>;

/** It comes first, while no other tournament's notices are there to be leased with its own. */
async function deliveredNotices(story: Story) {
  const where = { channel: '11', parentChannel: '10', role: '5', organiser: '901' };
  const settings = { rounds: 3, confirmSeconds: 2 * DAY };
  const it = await story.createInChannel('Thursday blitz', 9, settings, where);
  const bot = { token: story.recorder.botToken };
  await story.asBot('PATCH /discord/members/101', { rating: 2000, username: 'ada_l' });
  await story.asBot('PATCH /discord/members/102', { notify: false });
  await it.call('POST /players', { name: 'A guest' }, bot);
  await it.call('DELETE /players/p9', undefined, bot);
  await it.asPlayer('p3', 'PUT /withdrawal');
  await it.call('PUT /discord/members/103', { name: 'Member 103' }, bot);
  await story.settle(await story.lease('channel'), { outcome: 'sent', card: '7001' });

  await it.call('PUT /rounds/1', undefined, bot);
  await it.call('PUT /announcement', { text: 'Five minutes each.' }, bot);
  const posts = await story.lease('channel');
  await story.settle(posts, { outcome: 'undeliverable', reason: 'Missing Permissions' });
  const [first, second, third, ...rest] = await story.lease('direct');
  await story.settle([first], { outcome: 'sent', dmChannel: '8001' });
  await story.settle([second], { outcome: 'undeliverable', reason: 'Direct messages are closed.' });
  await story.settle([third], { outcome: 'undeliverable' });
  await story.settle(rest, { outcome: 'dropped' });

  await it.report(1, 'black', 'loss');
  await it.complete();
  await it.call('PUT /rounds/2', undefined, bot);
  const swapped = await it.pairsInOrder([1, 2, 4, 3]);
  await it.call('PUT /rounds/2/pairs', { ...swapped, override: 'A table by the door.' }, bot);
  await it.report(1, 'white', 'win');
  await it.report(1, 'black', 'dispute');
  await it.report(2, 'white', 'draw');
  await it.report(3, 'black', 'no-show');
  await it.result(2, 4, '1-0', { ...bot, headers: named('Olga') });
  await it.result(2, 4, '0-1', bot);
  await story.asBot('DELETE /discord/members/108');
  await story.asBot('DELETE /discord/members/901');

  return async () => {
    await it.call('PUT /discord/members/101', { name: 'Member 101' }, bot);
    await it.report(2, 'black', 'draw');
    await it.result(2, 1, '1-0', bot);
    await it.result(2, 4, '1/2-1/2', bot);
    await story.asBot('DELETE /discord/members/107');
    story.dueLater.set(it, ({ rounds }) => rounds[1].boards[2].result);
  };
}

async function everyResult(story: Story) {
  const details = {
    city: 'Tromsø',
    federation: 'NOR',
    startDate: '2026/10/03',
    endDate: '2026/10/04',
    chiefArbiter: 'Ines Berg',
    deputyArbiters: ['Jon Dahl'],
    timeControl: '90+30',
    roundDates: ['26/10/03', null, '26/10/04'],
  };
  const settings = { rounds: 5, rules: '2017', withdrawAbsent: false, details };
  const it = await story.create('Sixteen results', 8, settings);
  await it.play(1, ['1-0', '1/2-1/2', '0-1', '+/-']);
  await it.play(2, ['-/+', '-/-', 'adjourned', '1/2-0']);
  await it.play(3, ['0-1/2', '0-0', '1-0U', '1/2-1/2U']);
  await it.call('PUT /rounds/4');
  const swapColours = async (round: number, board: number) => {
    const { black } = (await it.snapshot()).rounds[round - 1].boards[board - 1];
    await it.call(`PUT /rounds/${round}/boards/${board}/colours`, { white: black });
  };
  await swapColours(4, 4);
  await it.result(4, 1, '1-0', { headers: named('Ines') });
  await it.result(4, 1, null);
  await it.complete(['0-1U', '0-1/2U', '0-1/2U', '0-0U']);
  await swapColours(4, 2);
  await swapColours(1, 1);
  await it.result(1, 3, '1-0', { token: story.recorder.adminToken });

  return async () => {
    const stale = { result: '1-0', expected: null };
    await it.call('PUT /rounds/4/boards/1/result', stale, { refused: 'overwrite' });
    await it.call('GET /desk', undefined, { token: story.recorder.botToken, refused: 'forbidden' });
    await it.play(5);
    await it.call('POST /finish', undefined, { refused: 'open-boards' });
    await it.result(2, 3, '0-1');
    await swapColours(1, 4);
  };
}

async function amendments(story: Story) {
  const settings = { rounds: 4, playersReport: true, confirmSeconds: 2 * DAY };
  const it = await story.create('Amended rounds', 12, settings);
  for (let number = 1; number <= 12; number++) await it.issueToken(`p${number}`);
  await it.call('PUT /players/p12/byes/1', { kind: 'half' });
  await it.call('PUT /rounds/1');
  const late = await it.pairsInOrder([1, 2, 3, 4, 5]);
  const seated = { boards: [...late.boards, { white: late.bye, black: 'p12' }], bye: null };
  await it.call('PUT /rounds/1/pairs', { ...seated, override: 'Player 12 came after all.' });
  await it.report(1, 'white', 'no-show');
  await it.report(1, 'black', 'loss');
  await it.call(`DELETE /players/${(await it.boards())[0].black}/withdrawal`);
  await it.report(2, 'white', 'draw');
  await it.report(2, 'black', 'draw');
  await it.complete();

  // An illegal round is put right with no reason given.
  const { boards: rematches } = await it.pairsInOrder([1, 2, 3, 4, 5, 6]);
  await it.call('PUT /rounds/2');
  const legal = await it.pairsInOrder([1, 2, 3, 4, 5, 6]);
  await it.call('PUT /rounds/2/pairs', { boards: rematches, bye: null, override: 'A slip.' });
  await it.call('PUT /rounds/2/pairs', legal);

  // The result goes to board 3. The report on the game that moves is dropped, and made again.
  await it.result(2, 1, '0-1', { headers: named('Ines') });
  await it.report(2, 'white', 'win');
  await it.report(5, 'black', 'draw');
  await it.report(6, 'white', 'win');
  const moved = await it.pairsInOrder([4, 3, 1, 2, 5, 6]);
  await it.call('PUT /rounds/2/pairs', { ...moved, override: 'The live boards are 1 and 2.' });
  await it.result(2, 1, '1/2-1/2', { headers: named('Jon') });
  await it.report(4, 'black', 'win');
  await it.report(6, 'black', 'win');

  return async () => {
    await it.report(4, 'white', 'loss');
    const stale = { result: '1-0', expected: null };
    await it.call('PUT /rounds/2/boards/3/result', stale, { refused: 'overwrite' });
    const again = await it.pairsInOrder([3, 1, 2, 4, 5, 6]);
    await it.call('PUT /rounds/2/pairs', { ...again, override: 'Back to the stage.' });
    await it.call('GET /desk');
    await it.result(2, 3, '1-0');
    await it.result(2, 1, '1/2-1/2');
    await it.report(5, 'white', 'draw');
    await it.report(6, 'white', 'loss');
    await it.call('PUT /rounds/3');
    await it.call('GET /rounds/2/explanation?board=1');
  };
}

async function entries(story: Story) {
  const settings = { rounds: 6, registration: true, playersAskByes: true, playersWithdraw: true };
  const key = { headers: { 'Idempotency-Key': 'the-key-of-the-autumn-open' } };
  const it = await story.create('Autumn open', 0, settings, key);
  const creation = { name: it.about, ...settings };
  const asAdmin = { token: story.recorder.adminToken, without: ['arbiterToken'], ...key };
  story.repeats.push(() => story.recorder.call(it.about, 'POST /tournaments', creation, asAdmin));

  const list = [
    'Name,Rating,Title,Federation,Club,FIDE ID,Birth year,Sex',
    '"Åberg, Siv",2310,WGM,SWE,North,1700001,1991,w',
    '"O\'Neill, Pat",2205,FM,IRL,North,2500002,1978,m',
    '李明,2100,,CHN,South,,2009,m',
    '=Sum <b>&</b> *Co*,1950,,,south,,,',
    'Unrated Una,,,,,,,',
  ];
  await it.call('POST /entries', list.join('\n'));
  await it.call('PATCH', { checkIn: true, lateEntryBye: 'half', name: 'Autumn Open 2026' });
  for (const [index, name] of ['Rita', 'Ravi', 'Rolf'].entries()) {
    const headers = { 'Idempotency-Key': `the-key-of-registration-${index}` };
    const options = { token: undefined, headers, without: ['token'] };
    const register = () => it.call('POST /registrations', { name, rating: 1800 + index }, options);
    if (index === 0) await register();
    const { id, token } = await register();
    it.playerTokens.set(id, token);
    story.repeats.push(register);
  }
  await it.issueToken('p7');
  await it.call('POST /players', { name: 'Entered twice', rating: 2250 });
  await it.call('PUT /forbidden', {
    groups: [{ players: ['p1', 'p9'] }, { players: ['p2', 'p3', 'p9'], lastRound: 4 }],
  });
  await it.call('DELETE /players/p9');
  await it.asPlayer('p6', 'PUT /check-in', { present: true });
  await it.call('PUT /check-in', { present: true });
  await it.asPlayer('p8', 'PUT /check-in', { present: false });
  await it.call('PATCH /players/p5', { name: 'Una Vik', rating: 2150, birthYear: 2001, sex: 'w' });

  await it.play(1, ['+/-', '1-0', '0-1']);
  await it.call('DELETE /rounds/1');
  await it.call('PATCH', { initialColour: 'black' });
  await it.play(1, ['1-0', '-/+', '1/2-1/2']);
  await it.result(1, 2, '0-1');
  await it.asPlayer('p8', 'PUT /check-in', { present: true });
  await it.call('POST /players', { name: 'Late Lars', rating: 2280, title: 'CM' });
  await it.call('POST /players', { name: 'Never came' });
  await it.call('DELETE /players/p11');
  await it.call('PATCH', { separateClubs: true, tiebreaks: ['DE', 'BH', 'WIN', 'ARO'] });
  await it.asPlayer('p6', 'PUT /byes/2', { kind: 'half' });
  await it.call('PUT /players/p6/byes/4', { kind: 'full', override: true });
  await it.asPlayer('p7', 'PUT /byes/5', { kind: 'zero' });
  await it.asPlayer('p7', 'PUT /byes/3', { kind: 'half' });
  await it.asPlayer('p7', 'DELETE /byes/3');
  await it.play(2, ['1-0', '0-1', '1/2-1/2', '+/-']);
  await it.asPlayer('p8', 'PUT /withdrawal');
  await it.call('PATCH /players/p4', { club: null, federation: 'ger', fideId: '4600004' });
  await it.call('POST /registrations', { name: 'Still expected' }, { token: undefined });
  await it.call('PUT /announcement', { text: 'Lunch is at one.' });
  await it.call('PUT /announcement', { text: null });

  const issue = async (replace: boolean) =>
    (await it.call('POST /arbiter-tokens', { replace })).arbiterToken;
  it.replacedTokens.push(it.token, await issue(false));
  it.token = await issue(true);
  it.otherTokens.push(await issue(false));
  await it.call('POST /rounds/3/draft');

  return async () => {
    await it.asPlayer('p6', 'PUT /byes/5', { kind: 'half' }, { refused: 'bye-limit' });
    await it.call('POST /rounds/3/draft/publish', {});
    await it.complete();
    await it.asPlayer('p8', 'DELETE /withdrawal');
    await it.call('POST /players', { name: 'Later Lena', rating: 1900 });
    await it.call('PUT /rounds/4');
  };
}

async function overriddenDrafts(story: Story) {
  const it = await story.create('Paired by hand', 11, { rounds: 6 });
  await it.call('POST /rounds/1/draft');
  await it.call('DELETE /rounds/1/draft');
  await it.publishByHand(1, pairs('1-6 2-7 3-8 4-9 5-10', 11));
  await it.complete();
  await it.publishByHand(2, pairs('1-7 2-8 3-9 4-10 5-6', 11), 'Player 11 asked for it.');
  await it.complete();
  await it.call('PUT /forbidden', { groups: [{ players: ['p5', 'p8'] }] });
  await it.publishByHand(3, pairs('1-2 3-10 4-9 5-8 6-7'), 'To show every breach.');
  await it.complete();
  await it.call('PUT /rounds/4/draft', pairs('1-3 2-4 5-8 10-9 7-6', 11));
  // A draft is stale only while something differs, so this one is fresh again.
  await it.result(3, 1, '0-1');
  await it.result(3, 1, '1-0');

  return async () => {
    await it.call('POST /rounds/4/draft/publish', {}, { refused: 'needs-override' });
    await it.call('POST /rounds/4/draft/publish', { override: 'Once more.' });
  };
}

async function staleDraft(story: Story) {
  const it = await story.create('A stale draft', 7, { rounds: 5, rules: '2012' });
  const { boards, bye } = await it.call('POST /rounds/1/draft');
  await it.publishByHand(1, { boards: boards.toReversed(), bye });
  await it.complete();
  await it.call('PUT /rounds/2/draft', pairs('1-2 3-7 5-6', 4));
  await it.call('PUT /players/p6/byes/2', { kind: 'half' });

  return async () => {
    await it.call('POST /rounds/2/draft/publish', {}, { refused: 'draft-stale' });
    await it.publishByHand(2, pairs('1-2 3-7 5-4'), 'Checked again.');
  };
}

/** Past twelve boards that differ, a finding counts the rest. */
async function largeDraft(story: Story) {
  const it = await story.create('Neighbours', 28, { rounds: 3, unlisted: true });
  const games = Array.from({ length: 14 }, (_, index) => `${2 * index + 1}-${2 * index + 2}`);
  await it.call('PUT /rounds/1/draft', pairs(games.join(' ')));

  return async () => {
    // The system's pairing comes from the stored draft.
    await it.publishByHand(1, pairs(games.slice(1).join(' ')));
  };
}

async function openEndedFile(story: Story) {
  const lines = [
    `012 ${'A very long title. '.repeat(16).slice(0, 299)}!`,
    playerLine(1, '5w1 2b='),
    playerLine(2, '7-+ 1w='),
    playerLine(4, '9w= 12b'),
    playerLine(5, '1b0 9wW H'),
    playerLine(7, '2-- U'),
    playerLine(9, '4b= 5bL . F'),
    playerLine(12, 'H 4w'),
    playerLine(15, 'U Z Z'),
    '162  W 3.0    D 1.0    A 0.5',
    '192 FIDE_DUTCH_2017',
    'XXA    1  1.0  1.0  0.5',
    'XXA    2  1.0  1.0  0.5',
    'XXP 1 4',
    '260 003 004 0002 0009',
  ];
  const it = await story.import('An open-ended file', lines.join('\n'));
  await it.complete();
  await it.call('POST /rounds/3/draft');

  return async () => {
    await it.call('POST /rounds/3/draft/publish', {});
    await it.complete();
    await it.call('PUT /rounds/1/boards/2/colours', { white: 'p7' });
    await it.call('PATCH', { rounds: 5 });
    await it.call('POST /players', { name: 'After the gaps', rating: 1750 });
    await it.call('PUT /rounds/4');
  };
}

async function bakuFile(story: Story) {
  const rounds = ['3w1 2b', '4b1 1w', '1b0 5w1', '2w0 6b=', '7w1 3b0 U', '8b1 4w=', '5b0 Z Z Z Z'];
  const records = ['012 Baku file', '022 Baku', '042 2026/09/01', '102 Ines Berg', '142 5'];
  const rules = ['152 W', '192 FIDE_DUTCH_2026_BAKU', '202 BH,SB'];
  const groupA = [1, 2, 3].map((number) => `XXA    ${number}  1.0  1.0  0.5`);
  const file = trf([...rounds, '6w0 U'], ...records, ...rules, ...groupA);
  // Columns 10 to 79 of the first player's line: sex, title, federation, id and date of birth.
  const person = `w WIM ${'Aliyeva, Leyla'.padEnd(32)} 2000 AZE    13400001 1999/04/17`;
  const it = await story.import('Baku file', file.slice(0, 9) + person + file.slice(79), {
    token: story.recorder.botToken,
  });

  return async () => {
    await it.result(2, 1, '1/2-1/2', { token: story.recorder.botToken });
    await it.complete();
  };
}

/** The order of these boards is the release's, whatever the rules come to say. */
async function accelerated(story: Story) {
  const points = { win: 2, draw: 1, loss: 0, pairingBye: 1 };
  const it = await story.create('Accelerated', 9, { rounds: 5, acceleration: 'baku' });
  await it.play(1, ['0-1', '1/2-1/2', '1-0']);
  await it.call('POST /players', { name: 'Late and strong', rating: 2390 });
  await it.play(2);
  await it.call('PATCH', { rules: '2017', points });
  await it.call('POST /rounds/3/draft');

  return async () => {
    await it.call('POST /rounds/3/draft/publish', {});
    await it.complete();
    await it.call('DELETE /rounds/3');
    await it.call('PUT /rounds/3');
  };
}

async function deadEnd(story: Story) {
  const it = await story.createInChannel('Dead end', 4, { rounds: 5 }, { channel: '12' });
  for (const round of [1, 2, 3]) await it.play(round);
  await it.call('PATCH', { automatic: true });
  story.recorder.advance(60);
  await it.waitFor(({ stalled }) => stalled);
  await it.call('PUT /rounds/4/draft', pairs('1-2 3-4'));

  return async () => {
    await it.call('PUT /rounds/4', undefined, { refused: 'dead-end' });
    await it.call('POST /rounds/4/draft/publish', { override: 'A second cycle.' });
  };
}

async function tooFewPlayers(story: Story) {
  const startsAt = story.recorder.now + 60_000;
  const settings = { rounds: 2, automatic: true, checkIn: true, startsAt };
  const it = await story.create('Too few players', 3, settings);
  story.recorder.advance(60);
  await it.waitFor(({ stalled }) => stalled);
  await it.call('PUT /players/p1/check-in', { present: true });
  await it.call('PATCH /schedule', { paused: false });
  await it.waitFor(({ stalled }) => stalled);

  return async () => {
    await it.call('PATCH', { checkIn: false });
    await it.call('PATCH /schedule', { paused: false });
    await it.waitFor(({ rounds }) => rounds.length === 1);
  };
}

async function engineTimeout(story: Story) {
  const { recorder } = story;
  const settings = { rounds: 3, automatic: true, startsAt: recorder.now + 60_000 };
  // Enough players that a thread which is already running still needs more than a millisecond.
  const it = await story.create('Engine timeout', 40, settings);
  await recorder.restart({ PAIRING_TIME_LIMIT: '0.001' });
  recorder.advance(60);
  await it.waitFor(({ startsAt }) => startsAt > recorder.now);
  recorder.advance(2);
  await it.waitFor(({ stalled }) => stalled);
  await recorder.restart();

  return async () => {
    await it.call('PATCH /schedule', { paused: false });
    await it.waitFor(({ rounds }) => rounds.length === 1);
  };
}

async function automaticRounds(story: Story) {
  const { recorder } = story;
  const times = { roundSeconds: 600, reminderSeconds: 120, confirmSeconds: 60, breakSeconds: 30 };
  const settings = { rounds: 5, automatic: true, startsAt: recorder.now + 60_000, ...times };
  const it = await story.createInChannel('By the clock', 6, settings, { channel: '13' });
  await it.enter(6);
  const after = async (seconds: number) => {
    const before = await it.snapshot();
    recorder.advance(seconds);
    await it.waitFor(({ seq }) => seq > before.seq);
  };
  const [start, reminder, deadline] = [60, 500, 600];
  await after(start);
  await it.report(1, 'white', 'win');
  await after(times.confirmSeconds);
  await it.report(2, 'white', 'win');
  await it.report(2, 'black', 'draw');
  await it.result(1, 3, '0-1');
  await it.result(1, 4, '1/2-1/2');
  await it.call(`PUT /players/${(await it.boards())[4].white}/withdrawal`);
  await it.call('PATCH /schedule', { paused: true });
  recorder.advance(1000);
  await it.call('PATCH /schedule', { paused: false });
  await after(reminder - times.confirmSeconds);
  await after(deadline - reminder);

  await it.call('PATCH', { atDeadline: 'adjourn', withdrawAbsent: false });
  await after(times.breakSeconds);
  await it.call('DELETE /rounds/2');
  await it.call('PUT /rounds/2');
  await it.call('PATCH /schedule', { paused: false });
  await after(deadline + 10);
  await it.call('PATCH', { atDeadline: 'wait', waitForDeadline: true });
  await after(times.breakSeconds);
  await after(reminder);
  await after(deadline - reminder);

  return async () => {
    await it.call('PATCH', { roundSeconds: null });
    await it.complete();
    await after(times.breakSeconds);
  };
}

/** Each is left with something due, which the store must still bring up. */
async function waitingForTheClock(story: Story) {
  const inDays = (days: number) => story.recorder.now + days * DAY * 1000;
  const settings = { rounds: 3, automatic: true, startsAt: inDays(1) };
  const starting = await story.create('Starts tomorrow', 5, settings);
  const ending = await story.create('Ends tomorrow', 4, { rounds: 2, atDeadline: 'draw' });
  await ending.call('PATCH /schedule', { startsAt: inDays(0.5) });
  await ending.call('PUT /rounds/1');
  await ending.call('PATCH /schedule', { startsAt: null, deadline: inDays(9) });
  await ending.call('PATCH /schedule', { deadline: null });
  await ending.call('PATCH /schedule', { deadline: inDays(1) });
  const paused = await story.create('Paused', 2, { rounds: 1, roundSeconds: 30 * DAY });
  await paused.call('PUT /rounds/1');
  await paused.call('PATCH /schedule', { paused: true });

  return async () => {
    await paused.call('PATCH /schedule', { paused: false });
    story.dueLater.set(starting, ({ rounds }) => rounds.length === 1);
    story.dueLater.set(ending, ({ rounds }) => rounds[0].boards[0].result);
  };
}

async function endings(story: Story) {
  const bot = { token: story.recorder.botToken };
  const finished = await story.createInChannel('Played out', 2, { rounds: 1 }, { channel: '14' });
  await finished.play(1);
  await finished.result(1, 1, '0-1');
  const cancelled = await story.createInChannel('Called off', 2, { rounds: 3 }, { channel: '14' });
  await cancelled.call('POST /cancel', undefined, bot);
  const early = await story.create('Finished early', 3, { rounds: 3 }, bot);
  await early.play(1);
  await early.call('POST /finish');
  await early.call('POST /reopen');
  await early.call('POST /finish', undefined, bot);
  const deleted = await story.createInChannel('Deleted', 2, { rounds: 3 }, { channel: '15' });
  await deleted.call('DELETE');
  story.tournaments.pop();

  return async () => {
    await deleted.call('GET', undefined, { refused: 'not-found' });
    await finished.call('PUT /announcement', { text: 'Thank you all.' }, bot);
    await cancelled.call('PUT /rounds/1', undefined, { refused: 'closed' });
    await early.call('POST /reopen', undefined, bot);
    await early.call('PUT /rounds/2', undefined, bot);
  };
}

/** Format 1 let these in. Whatever a release refuses now, it must open them once they are stored. */
async function laterRefused(story: Story) {
  const first = await story.createInChannel('Reopened', 2, { rounds: 3 }, { channel: '16' });
  await first.call('POST /cancel');
  const second = await story.createInChannel('Successor', 0, { rounds: 3 }, { channel: '16' });
  await first.callIfAllowed('POST /reopen');
  await second.call('POST /players', { name: 'One', fideId: '1000001' });
  await second.call('POST /players', { name: 'Other' });
  await second.callIfAllowed('PATCH /players/p2', { fideId: '1000001' });
  await second.callIfAllowed('POST /players', { name: '\u3164' });
  return undefined;
}

/** After the last lease, so that notices which no longer apply are still in the store. */
export async function outdatedNotices(story: Story) {
  const it = await story.createInChannel('Taken back', 3, { rounds: 3 }, { channel: '17' });
  await it.call('PUT /announcement', { text: 'We start at eight.' });
  await it.play(1);
  await it.call('PUT /rounds/2');
  await it.report(1, 'white', 'win');
  await it.call('DELETE /rounds/2');
  const abandoned = await story.createInChannel('Abandoned', 2, { rounds: 3 }, { channel: '18' });
  await abandoned.call('PUT /rounds/1');
  await abandoned.call('POST /cancel');
}

export const CHAPTERS: Chapter[] = [
  deliveredNotices,
  lostTime,
  smallField,
  aboutToStart,
  cutShort,
  corrections,
  onLichess,
  electronicBoards,
  everyResult,
  amendments,
  entries,
  overriddenDrafts,
  staleDraft,
  largeDraft,
  openEndedFile,
  bakuFile,
  accelerated,
  deadEnd,
  tooFewPlayers,
  engineTimeout,
  automaticRounds,
  waitingForTheClock,
  endings,
  laterRefused,
];
