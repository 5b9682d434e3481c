export { breaches, inBoardOrder, prescribes } from './check-pairing.ts';
export { explain } from './explain.ts';
export { annulledPlayers, hasLeft } from './leavers.ts';
export { pair } from './pair.ts';
export { roundsToComplete } from './schedule.ts';
