/** A process of real socket.io clients. It obeys `crowd.ts`, and ends with its parent. */
import { io, type Socket } from 'socket.io-client';

const [url, tournament] = process.argv.slice(2);
const BATCH = 200;
const sockets: Socket[] = [];
let received = 0;

const watch = async (socket: Socket) =>
  'seq' in (await socket.emitWithAck('watch', { tournament }));

function connect(): Socket {
  const options = { transports: ['websocket'], forceNew: true, timeout: 120_000 };
  const socket = io(url, options).on('update', () => {
    if (++received < sockets.length) return;
    received = 0;
    // This clock is the machine's, so the parent can compare it with its own.
    process.send?.({ heardAt: Number(process.hrtime.bigint()) / 1e6 });
  });
  sockets.push(socket);
  return socket;
}

const orders = {
  async growTo(size: number) {
    while (sockets.length < size) {
      const length = Math.min(BATCH, size - sockets.length);
      const served = await Promise.all(Array.from({ length }, () => watch(connect())));
      if (!served.every(Boolean)) throw new Error('A watcher was refused.');
    }
    return sockets.length;
  },
  async leave() {
    for (const socket of sockets) socket.off('update').disconnect();
    return sockets.length;
  },
  async returnAtOnce() {
    const served = await Promise.all(sockets.map((socket) => watch(socket.connect())));
    return served.filter(Boolean).length;
  },
};

export type Order = keyof typeof orders;

process.on('message', async ({ order, size }: { order: Order; size: number }) => {
  process.send?.({ done: await orders[order](size) });
});
process.on('disconnect', () => process.exit());
