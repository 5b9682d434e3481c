/** Stands in for the engine's worker, and fails as the tournament's name says. */
export default function work({ kind, tournament, round }) {
  if (!tournament) return { needsTournament: true };
  const { name } = tournament;
  if (name === 'exit') process.exit(1);
  if (name === 'throw') throw new RangeError('index out of range');
  if (name === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  if (kind === 'explain') return { done: { round, players: [] } };
  return { done: { boards: [{ white: 1, black: 2 }], bye: null } };
}

export function ready() {}
