/** A player's name, colour and score, as every page shows them. */
import type { JSX } from 'preact';
import { type Colour, formatPoints, type Player } from '../../../shared/index.ts';
import { COLOUR_NAMES } from './formatting.ts';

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

/** A score for a column: a whole number leaves room for the half, so that the figures line up. */
export function Points({ value }: { value: number }): JSX.Element {
  return <span class={Number.isInteger(value) ? 'integer' : undefined}>{formatPoints(value)}</span>;
}
