import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export type Link = Awaited<ReturnType<typeof startLink>>;

/** A TCP relay to a loopback port that can fail as networks do. */
export async function startLink(target: number) {
  const pairs = new Set<[near: Socket, far: Socket]>();
  let down = false;
  let cutAtAnswer = false;
  let reword = (answer: Buffer): Buffer | string => answer;

  const server = createServer((near) => {
    if (down) return void near.destroy();
    const far = connect(target, '127.0.0.1');
    const pair: [Socket, Socket] = [near, far];
    pairs.add(pair);
    for (const socket of pair) {
      socket.setNoDelay().on('error', () => {});
      socket.on('close', () => {
        pairs.delete(pair);
        near.destroy();
        far.destroy();
      });
    }
    near.on('data', (data) => far.write(data));
    far.on('data', (data) => {
      // This is how a script says that it has written.
      if (!cutAtAnswer || !data.includes(':1\r\n')) return void near.write(reword(data));
      cutAtAnswer = false;
      near.destroy();
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  function cut() {
    for (const [near] of pairs) near.destroy();
  }

  return {
    port: (server.address() as AddressInfo).port,
    /** Ends the open connections; new ones work. */
    cut,
    /** Lets the next write reach Redis, and ends its connection in place of the answer. */
    loseNextAnswer() {
      cutAtAnswer = true;
    },
    /** Leaves the open connections open, but carries nothing more on them. */
    silence() {
      for (const socket of [...pairs].flat()) socket.removeAllListeners('data');
    },
    /** New connections lead to another port, as a name does after a failover. */
    moveTo(port: number) {
      target = port;
    },
    /** Words a replica's refusal of a script as Redis 6.2 does. */
    speakAsRedis6() {
      reword = (answer) =>
        answer
          .toString()
          .replace(
            /^-(READONLY .*?) script: (\w+), on @user_script:(\d+)\.$/gm,
            '-ERR Error running script (call to f_$2): @user_script:$3: @user_script: $3: -$1',
          );
    },
    setDown(value: boolean) {
      down = value;
      if (down) cut();
    },
    async close() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
