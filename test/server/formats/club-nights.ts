/** The chapters of a sample about small fields, lost time and reports that are taken back. */
import type { Story } from './story.ts';
import { DAY } from './tournament.ts';

const CLUB = { smallField: 'round-robin', atDeadEnd: 'finish' };

export async function lostTime(story: Story) {
  const { recorder } = story;
  const it = await story.createInChannel(
    'No bot',
    2,
    { rounds: 1, roundSeconds: 600 },
    { channel: '21' },
  );
  await it.call('PUT /rounds/1');
  const { seq } = await it.snapshot();
  await recorder.restart({ OUTAGE_SECONDS: '30' });
  recorder.advance(700);
  await it.waitFor((snapshot) => snapshot.seq > seq);
  await recorder.restart();
  await story.settle(await story.lease('channel'), { outcome: 'retry', afterSeconds: 0 });
  await it.call('PATCH /schedule', { paused: true });

  return () => it.report(1, 'white', 'loss');
}

export async function smallField(story: Story) {
  const settings = { ...CLUB, rounds: 5, confirmSeconds: 9 * DAY };
  const it = await story.createInChannel('All play all', 4, settings, { channel: '22' });
  await it.play(1);
  await it.call('POST /players', { name: 'Late Lars', rating: 2280 });
  await it.call('PUT /rounds/2');
  const [first, second] = await it.boards();
  const member = [first.white, first.black].find((id) => id !== 'p5');
  const other = member === first.white ? first.black : first.white;
  await it.call(`PUT /players/${other}/reports/2`, { claim: 'loss' });
  await it.call(`DELETE /players/${other}/reports/2`);
  await it.call(`PUT /players/${second.white}/withdrawal?forfeit=true`);

  return async () => {
    await it.complete();
    await it.play(3);
    await it.call('PUT /rounds/4');
  };
}

export async function aboutToStart(story: Story) {
  const { recorder } = story;
  const settings = { ...CLUB, rounds: 3, automatic: true, startsAt: recorder.now + 60_000 };
  const timing = { callSeconds: 9 * DAY - 60, breakSeconds: 9 * DAY };
  const it = await story.createInChannel(
    'Waiting',
    1,
    { ...settings, ...timing },
    { channel: '23' },
  );
  recorder.advance(60);
  await it.waitFor(({ waitsUntil }) => waitsUntil);
  await it.call('POST /players', { name: 'The second' });
  await it.call('PATCH /schedule', { paused: true });
  await it.call('PATCH /schedule', { paused: false });
  const { seq } = await it.snapshot();
  recorder.advance(60);
  await it.waitFor((snapshot) => snapshot.seq > seq);

  return () => it.call('PUT /rounds/1');
}

export async function cutShort(story: Story) {
  const it = await story.create('Cut short', 2, { rounds: 3, atDeadEnd: 'finish' });
  await it.play(1);
  await it.call('PATCH', { automatic: true });
  story.recorder.advance(60);
  await it.waitFor(({ endedEarly }) => endedEarly);

  const table = await story.create('Twice round', 3, { rounds: 1, system: 'double-round-robin' });
  for (const round of [1, 2]) await table.play(round);
  return () => table.play(3);
}
