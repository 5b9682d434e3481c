import type { CDPSession } from 'playwright-core';

export interface Holdings {
  nodes: number;
  listeners: number;
  'heap, MB': number;
}

/** What a page holds once its garbage is collected. */
export async function holdings(session: CDPSession): Promise<Holdings> {
  await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, 'heap, MB': Math.round(usedSize / 1e5) / 10 };
}

/** Prints the counts by round, and fails the run if the last are above the first. */
export function reportGrowth(title: string, counts: Record<string, Holdings>): void {
  console.log(title);
  console.table(counts);
  const all = Object.values(counts);
  const [first, last] = [all[0], all[all.length - 1]];
  const holds = last.nodes <= first.nodes && last.listeners <= first.listeners;
  console.log(`No more nodes or listeners than after round 1: ${holds ? 'yes' : 'NO'}`);
  if (!holds) process.exitCode = 1;
}
