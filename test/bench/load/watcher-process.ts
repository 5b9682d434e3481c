/** A process of real socket.io clients. It is run by `watchers.ts`, and ends with its parent. */
import { io, type Socket } from 'socket.io-client';
import { Decoder, Encoder, type Packet } from 'socket.io-parser';

const [url, tournament, watching] = process.argv.slice(2);
const { round, held } = JSON.parse(watching);
const BATCH = 200;
const sockets: Socket[] = [];
let received = 0;

const LARGE = 10_000;
let lastLarge: { text: string; packet: Packet } | undefined;

/**
 * Parses equal snapshots once. Real watchers each have a processor; here, thousands of parses would
 * hold one up until it missed the server's pings.
 */
class SharingDecoder extends Decoder {
  override add(text: string): void {
    if (text === lastLarge?.text) {
      this.emitReserved('decoded', lastLarge.packet);
      return;
    }
    if (text.length > LARGE) this.once('decoded', (packet) => (lastLarge = { text, packet }));
    super.add(text);
  }
}

const parser = { Encoder, Decoder: SharingDecoder };

/** Resolves with the first answer. As a page does, it asks again if its connection breaks. */
function watch(): Promise<void> {
  const options = { transports: ['websocket'], forceNew: true, timeout: 120_000, parser };
  const socket = io(url, options).on('update', onUpdate).on('move', onUpdate);
  sockets.push(socket);
  return new Promise((resolve, reject) => {
    socket.on('connect', () =>
      socket.emit('watch', { tournament, ...held }, (answer) => {
        if ('detail' in answer) reject(new Error(answer.detail));
        else if (!round) resolve();
        else {
          socket.emit('watchGames', { tournament, round }, (games) =>
            'games' in games ? resolve() : reject(new Error(games.detail)),
          );
        }
      }),
    );
  });
}

function onUpdate(): void {
  if (++received < sockets.length) return;
  received = 0;
  // This clock is the machine's, so the parent can compare it with its own.
  process.send?.({ receivedAt: Number(process.hrtime.bigint()) / 1e6 });
}

async function grow(size: number, batch: number): Promise<number> {
  while (sockets.length < size) {
    await Promise.all(Array.from({ length: Math.min(batch, size - sockets.length) }, watch));
  }
  return sockets.length;
}

const commands = {
  growTo: (size: number) => grow(size, BATCH),
  connectAtOnce: (size: number) => grow(size, size),
};

export type Command = keyof typeof commands;

process.on('message', async ({ command, size }: { command: Command; size: number }) => {
  process.send?.({ done: await commands[command](size) });
});
process.on('disconnect', () => process.exit());
