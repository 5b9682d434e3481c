import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_WAIT_MS = 2000;

/**
 * Lets a channel's commands take effect in the order in which they were sent, so that a `/join`
 * just before `/tournament pair` is in the round. A slow one holds up the next only briefly.
 */
export class Turns {
  #last = new Map<string, Promise<unknown>>();

  take<Result>(channel: string, work: () => Promise<Result>): Promise<Result> {
    const before = this.#last.get(channel);
    const turn = before && Promise.race([before, sleep(LONGEST_WAIT_MS, null, { ref: false })]);
    const result = Promise.resolve(turn).then(work);
    const done = Promise.allSettled([result]).then(() => {
      if (this.#last.get(channel) === done) this.#last.delete(channel);
    });
    this.#last.set(channel, done);
    return result;
  }
}
