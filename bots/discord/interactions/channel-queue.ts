import { setTimeout as sleep } from 'node:timers/promises';

const MAX_WAIT_MS = 2000;

/**
 * Lets a channel's commands take effect in the order in which they were sent, so that a `/join`
 * just before `/tournament pair` is in the round. A slow one holds up the next only briefly.
 */
export class ChannelQueue {
  #last = new Map<string, Promise<unknown>>();

  run<Result>(channel: string, task: () => Promise<Result>): Promise<Result> {
    const previous = this.#last.get(channel);
    const ready = previous && Promise.race([previous, sleep(MAX_WAIT_MS, null, { ref: false })]);
    const result = Promise.resolve(ready).then(task);
    const done = Promise.allSettled([result]).then(() => {
      if (this.#last.get(channel) === done) this.#last.delete(channel);
    });
    this.#last.set(channel, done);
    return result;
  }
}
