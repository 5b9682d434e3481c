import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry, register } from 'prom-client';
import { countRankings } from './tournament/views/rankings.ts';

export type Metrics = ReturnType<typeof createMetrics>;

let collectsProcessMetrics = false;

function collectProcessMetrics(): void {
  collectDefaultMetrics({ eventLoopMonitoringPrecision: 100 });
  new Counter({
    name: 'upfloat_rankings_total',
    help: 'Times that the players were ranked after some round',
    collect() {
      this.reset();
      this.inc(countRankings());
    },
  });
}

/** One server's Prometheus metrics. No label holds an id, so their number is bounded. */
export function createMetrics() {
  if (!collectsProcessMetrics) collectProcessMetrics();
  collectsProcessMetrics = true;
  const registry = new Registry();
  const options = (name: string, help: string) => ({
    name: `upfloat_${name}`,
    help,
    registers: [registry],
  });
  return {
    requests: new Histogram({
      ...options('http_request_seconds', 'Time to answer an HTTP request'),
      labelNames: ['method', 'route', 'status'],
      buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    }),
    sockets: new Gauge(options('sockets', 'Open socket.io connections')),
    watched: new Gauge(options('watched_tournaments', 'Tournaments with a watcher on this node')),
    updates: new Counter(options('updates_total', 'Updates pushed, each counted once')),
    gameChanges: new Counter(
      options('game_changes_total', 'Changes to games pushed, each counted once'),
    ),
    snapshotsSent: new Counter(options('snapshots_sent_total', 'Snapshots sent to watchers')),
    catchUps: new Counter(options('catch_ups_total', 'Watchers sent only the updates they missed')),
    snapshotsEncoded: new Counter(options('snapshots_encoded_total', 'Snapshots encoded for them')),
    viewsComputed: new Counter({
      ...options('views_computed_total', 'Views computed for HTTP, each for all who ask'),
      labelNames: ['view'],
    }),
    dropped: new Counter(options('slow_watchers_total', 'Watchers dropped for falling behind')),
    rateLimited: new Counter(
      options('rate_limited_total', 'Requests and events over a rate limit'),
    ),
    contentType: registry.contentType,
    text: (): Promise<string> => Registry.merge([registry, register]).metrics(),
  };
}
