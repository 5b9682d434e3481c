/** Stands in for the engine's worker, and fails as the tournament's name says. */
export default function work({ tournament: { name } }) {
  if (name === 'exit') process.exit(1);
  if (name === 'throw') throw new RangeError('index out of range');
  while (name === 'hang');
  return { done: { boards: [{ white: 1, black: 2 }], bye: null } };
}
