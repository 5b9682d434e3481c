/** What a running server offers beside its API: socket events and metrics. */
import { io } from 'socket.io-client';
import type { Server } from './product.ts';

export async function socketFacts({ url, call, createTournament }: Server): Promise<string[]> {
  const socket = io(url, { transports: ['websocket'], ackTimeout: 10_000 });
  const [{ id: left }, { id: watched }] = [await createTournament(), await createTournament()];
  const watch = (tournament: string) =>
    socket.emitWithAck('watch', { tournament }).catch(() => ({}));
  const heard: [event: string, message: any][] = [];
  socket.onAny((event, message) => heard.push([event, message]));
  const next = () =>
    new Promise((resolve) => {
      socket.onAny(resolve);
      setTimeout(resolve, 10_000).unref();
    });

  const problem = await watch('unknown');
  await watch(left);
  socket.emit('unwatch', { tournament: left });
  const snapshot = await watch(watched);
  await call(`PUT /tournaments/${left}/announcement`, { text: 'Unheard' });
  await Promise.all([next(), call(`PUT /tournaments/${watched}/announcement`, { text: 'Heard' })]);
  await Promise.all([next(), call(`DELETE /tournaments/${watched}`)]);
  socket.close();

  const fields = (what: string, message: object) =>
    Object.keys(message).map((key) => `socket ${what}: has ${key}`);
  const hasLeft = heard.every(([, { tournament }]) => tournament !== left);
  return [
    ...fields('watch is answered with a snapshot', snapshot),
    ...fields('watch is refused with a problem', problem),
    ...heard.flatMap(([event, message]) => fields(event, message)),
    ...(hasLeft ? ['socket unwatch: ends the updates'] : []),
  ];
}

export async function metricFacts({ url }: Server): Promise<string[]> {
  const health = await fetch(`${url}/healthz`);
  const text = await (await fetch(`${url}/metrics`)).text();
  const types = text.matchAll(/^# TYPE (upfloat_\w+|process_cpu_seconds_total) (\w+)/gm);
  const labelled = text.matchAll(/^(upfloat_\w+)\{(.*)\}/gm);
  return [
    `route /healthz: answers ${health.status} ${await health.text()}`,
    ...[...types].map(([, name, type]) => `metric ${name}: ${type}`),
    ...[...labelled].flatMap(([, name, labels]) =>
      [...labels.matchAll(/(\w+)="/g)].map(([, label]) => `metric ${name}: by ${label}`),
    ),
  ];
}
