// A bot that follows a tournament and says what happens. It needs no token.
//
//   node examples/commentator.mjs http://localhost:3000 TOURNAMENT_ID
import { createClient, formatPoints, formatResult } from 'upfloat/client';

const [url, id] = process.argv.slice(2);
const client = createClient({ url });
const nameOf = (snapshot, player) => snapshot.players.find(({ id }) => id === player).name;

function describe(snapshot, change) {
  if (change.kind === 'round') console.log(`Round ${change.round.round} is paired.`);
  if (change.kind === 'result' && change.result) {
    const { white, black } = snapshot.rounds[change.round - 1].boards[change.board - 1];
    const result = formatResult(change.result);
    console.log(`${nameOf(snapshot, white)} ${result} ${nameOf(snapshot, black)}`);
  }
}

async function congratulate(snapshot) {
  client.close();
  const [{ player, points }] = (await client.getStandings({ id })).rows;
  console.log(`${nameOf(snapshot, player)} wins with ${formatPoints(points)}.`);
}

client.watch(id, {
  // The update is null for a whole snapshot: the first, and one after a reconnection.
  onChange(snapshot, update) {
    if (!update) console.log(`Following ${snapshot.name}.`);
    for (const change of update?.changes ?? []) describe(snapshot, change);
    if (snapshot.status === 'finished') congratulate(snapshot);
  },
  onStatus(status) {
    if (status === 'offline') console.error('The server is out of reach. Still trying.');
    if (status !== 'gone') return;
    console.error('There is no such tournament.');
    process.exitCode = 1;
    client.close();
  },
});
