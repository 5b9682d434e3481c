import { setImmediate } from 'node:timers/promises';
import type { Steps } from '../../engine/steps.ts';

const SLICE_MS = 2;

/** Each takes one step of its work, and says whether more remain. */
const jobs: (() => boolean)[] = [];

/**
 * Does long work a slice at a time. All such work in the process shares one slice in each turn of
 * the event loop, so that a result waits for one slice however many readers there are.
 */
export function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    jobs.push(() => {
      try {
        const step = steps.next();
        if (step.done) resolve(step.value);
        return !step.done;
      } catch (error) {
        reject(error);
        return false;
      }
    });
    if (jobs.length === 1) void run();
  });
}

/** The jobs take turns, so that a small tournament does not wait for a large one. */
async function run(): Promise<void> {
  while (jobs.length > 0) {
    await setImmediate();
    const end = performance.now() + SLICE_MS;
    do {
      const job = jobs[0];
      if (job()) jobs.push(job);
      jobs.shift();
    } while (jobs.length > 0 && performance.now() < end);
  }
}

/** Does short work in a slice, so that many such pieces at once hold nobody up. */
export function inTurn<Result>(work: () => Result): Promise<Result> {
  return inSlices(
    (function* (): Steps<Result> {
      yield;
      return work();
    })(),
  );
}
