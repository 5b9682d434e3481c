/** The chapter of a sample about lists that are imported again, past byes and penalty points. */
import { trf } from '../../support/trf.ts';
import type { Story } from './story.ts';

export async function corrections(story: Story) {
  const file = trf(['3w1', '4b0', '1b0', '2w1', 'Z'], 'XXR 4', '299          -1.0  001    1');
  const it = await story.import('Corrected', file);
  await it.call('PUT /players/p5/byes/1', { kind: 'half', override: true });
  await it.call('PUT /players/p2/adjustments', { round: 1, points: 0.5, reason: 'An appeal.' });
  await it.call('POST /entries', 'Name,Rating\nAda,1500\nBo,1400\nCy,1300\nDi,1200');
  await it.call('POST /entries', 'Name,Rating\nAda,1350\nBo,1450');
  await it.call('PATCH /players', { remove: ['p8', 'p9'] });
  await it.call('POST /players?namesake=true', { name: 'Bo', rating: 1450 });

  return () => it.play(2);
}
