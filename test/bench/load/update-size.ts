import { io } from 'socket.io-client';
import { report } from './report.ts';
import { type Cleanup, createTournament, startUpfloat } from './servers.ts';

const FIELDS = [10, 1000, 9999];

/** The socket.io message of a result on the last board, with its packet header. */
export async function updateSize(cleanup: Cleanup, onRedis: boolean): Promise<void> {
  const { api, url } = await startUpfloat(cleanup, onRedis);
  const socket = io(url, { transports: ['websocket'] });
  cleanup.push(() => socket.disconnect());
  const sizes: number[] = [];
  for (const players of FIELDS) {
    const id = await createTournament(api, players);
    await socket.emitWithAck('watch', { tournament: id });
    const message = new Promise((resolve) => socket.io.engine.once('message', resolve));
    await api.setResult({ id, round: 1, board: players >> 1, body: { result: '1/2-1/2' } });
    sizes.push(Buffer.byteLength(`4${await message}`));
  }
  const measured = `${sizes.join(', ')} bytes with ${FIELDS.join(', ')} players (under 300)`;
  report("One result's update", measured, Math.max(...sizes) < 300);
}
