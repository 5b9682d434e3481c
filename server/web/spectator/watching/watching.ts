/** What `useWatching` fetches. */
export { BoardGrid } from './board-grid.tsx';
export { GamePage } from './game-page.tsx';
