import type { JSX } from 'preact';
import type { Colour, Player } from '../../../shared/index.ts';
import { COLOUR_NAMES } from './notation.ts';

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** A title and a name. `bdi` keeps a name in Arabic or Hebrew from reordering its neighbours. */
export function PlayerName({ player }: { player: Pick<Player, 'name' | 'title'> }): JSX.Element {
  return (
    <>
      {player.title && <span class="chess-title">{player.title} </span>}
      <bdi dir={RIGHT_TO_LEFT.test(player.name) ? 'rtl' : undefined}>{player.name}</bdi>
    </>
  );
}

export function Piece({ colour }: { colour: Colour }): JSX.Element {
  return <span class={`piece ${colour}`} role="img" aria-label={COLOUR_NAMES[colour]} />;
}
