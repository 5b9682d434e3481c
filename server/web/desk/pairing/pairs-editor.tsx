import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Colour, isRoundRobin, type Pairs, type PlayerId } from '../../../../shared/index.ts';
import { byeName } from '../../common/formatting.ts';
import { playersById } from '../../common/players.ts';
import { matcher } from '../../common/search.ts';
import { useDesk } from '../context.ts';
import { SearchField } from '../controls/search-field.tsx';
import { SeatedPlayer, scoresBefore } from '../controls/seated-player.tsx';
import { useSteadyRows } from '../controls/use-steady-rows.ts';
import { boardFilter } from '../filters.ts';
import { nameOf } from '../player-names.ts';
import { addBoard, giveBye, placedPlayers, swap, unpair } from './edits.ts';
import type { ExplanationQuery } from './explanation.tsx';
import { PastGames } from './past-games.tsx';
import { pastGames } from './past-rounds.ts';

interface PairsEditorProps {
  round: number;
  pairs: Pairs;
  /** Everyone who may be given a place. */
  eligible: PlayerId[];
  /** Those whose game is over, and stays. */
  locked?: Set<PlayerId>;
  /** Those whom a finding names. */
  marked?: Set<PlayerId>;
  /** The pairs are the system's own again, so nobody is being paired by hand. */
  isBySystem?: boolean;
  onChange(pairs: Pairs, message: string): void;
  onWhy?(about: ExplanationQuery): void;
}

/** Pick two players, and they change places; if neither has a board, they get one. */
export function PairsEditor(props: PairsEditorProps): JSX.Element {
  const { round, pairs, eligible, locked, marked, isBySystem, onChange, onWhy } = props;
  const { snapshot } = useDesk();
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<PlayerId | null>(null);
  const name = (id: PlayerId): string => nameOf(snapshot, id);
  const bye = byeName(snapshot, 'pairing').toLowerCase();
  const matches = matcher(query);
  const scoresBeforeRound = scoresBefore(snapshot, round);
  const hasPlace = new Set(placedPlayers(pairs));
  const unpaired = snapshot.players
    .map(({ id }) => id)
    .filter((id) => !hasPlace.has(id) && eligible.includes(id))
    .sort((a, b) => (scoresBeforeRound.get(b) ?? 0) - (scoresBeforeRound.get(a) ?? 0));
  // Whoever is given a place keeps their line here, or the next name would slide under the finger.
  const pool = useSteadyRows(unpaired, isBySystem).filter((id) => eligible.includes(id));
  const boardOf = new Map(
    pairs.boards.flatMap(({ white, black }, index) => [
      [white, index + 1],
      [black, index + 1],
    ]),
  );
  const met = new Set(picked ? pastGames(snapshot, picked, round).map((it) => it.opponent) : []);
  const boards = pairs.boards
    .map((pair, index) => ({ ...pair, board: index + 1 }))
    .filter(boardFilter(snapshot, query));

  function change(changed: Pairs, message: string): void {
    setPicked(null);
    onChange(changed, message);
  }

  function pick(id: PlayerId): void {
    setQuery('');
    if (picked === null || picked === id) setPicked(picked === id ? null : id);
    else if (boardOf.has(picked) || boardOf.has(id)) {
      change(swap(pairs, picked, id), `${name(picked)} and ${name(id)} changed places.`);
    } else change(addBoard(pairs, picked, id), `${name(picked)} has White against ${name(id)}.`);
  }

  function pickMatch(): void {
    const found = [...hasPlace, ...unpaired].filter((id) => !locked?.has(id) && matches(name(id)));
    if (found.length === 1) pick(found[0]);
  }

  function seat(id: PlayerId, colour?: Colour): JSX.Element {
    const player = playersById(snapshot).get(id);
    return (
      <button
        type="button"
        class={marked?.has(id) && hasPlace.has(id) ? 'pick marked' : 'pick'}
        data-colour={colour}
        aria-pressed={picked === id}
        disabled={locked?.has(id)}
        onClick={() => pick(id)}
      >
        {player ? (
          <SeatedPlayer
            {...{ player, colour }}
            score={scoresBeforeRound.get(id)}
            tag={met.has(id) ? 'met' : undefined}
          />
        ) : (
          name(id)
        )}
      </button>
    );
  }

  const button = (label: string, onClick: () => void): JSX.Element => (
    <button type="button" class="button small" onClick={onClick}>
      {label}
    </button>
  );
  const why = (label: string, about: ExplanationQuery): JSX.Element => (
    <button type="button" class="board-why" aria-label={label} onClick={() => onWhy?.(about)}>
      Why?
    </button>
  );
  const withoutBoard = unpaired.length + Number(pairs.bye !== null);
  const makesBoard = withoutBoard > 1 && !boardOf.has(picked ?? '');
  return (
    <div>
      <div class="toolbar sticky">
        <SearchField label="Board or name" query={query} onQuery={setQuery} onEnter={pickMatch} />
        <div class="cluster picking">
          <p class="small" aria-live="polite">
            {hint(picked && name(picked), makesBoard)}
          </p>
          {picked &&
            picked !== pairs.bye &&
            button(`Give the ${bye}`, () =>
              change(giveBye(pairs, picked), `${name(picked)} has the ${bye}.`),
            )}
          {picked &&
            hasPlace.has(picked) &&
            button('Unpair', () => change(unpair(pairs, picked), `${name(picked)} is unpaired.`))}
        </div>
        {round > 1 && <PastGames player={picked} round={round} />}
      </div>
      {pool.length > 0 && (
        <section class="unpaired" aria-label="Unpaired">
          <h3>Unpaired ({unpaired.length})</h3>
          <ul>
            {pool.map((id) => (
              <li key={id} hidden={!matches(name(id))}>
                {hasPlace.has(id) ? (
                  <p class="pick placed muted">
                    <bdi class="clipped">{name(id)}</bdi>
                    <span class="badge">{boardOf.has(id) ? `board ${boardOf.get(id)}` : bye}</span>
                  </p>
                ) : (
                  seat(id)
                )}
              </li>
            ))}
          </ul>
        </section>
      )}
      <ol class="board-list" aria-label={`Pairing of round ${round}`}>
        {boards.map(({ board, white, black }) => (
          <li key={board} class="pair-row">
            <span class="board-number">{board}</span>
            {seat(white, 'white')}
            <button
              type="button"
              class="swap-colours"
              aria-label={`Swap the colours on board ${board}`}
              title="Swap the colours"
              disabled={locked?.has(white)}
              onClick={() => change(swap(pairs, white, black), `${name(black)} has White.`)}
            />
            {seat(black, 'black')}
            {onWhy && why(`Why board ${board}?`, { board })}
          </li>
        ))}
        {pairs.bye && matches(name(pairs.bye)) && (
          <li class="pair-row">
            <span class="board-number">{isRoundRobin(snapshot.settings) ? 'Free' : 'Bye'}</span>
            {seat(pairs.bye)}
            {onWhy && why(`Why this ${bye}?`, { player: pairs.bye })}
          </li>
        )}
      </ol>
    </div>
  );
}

function hint(picked: string | null, makesBoard: boolean): string {
  if (picked)
    return `Now pick ${makesBoard ? 'an opponent for' : 'who changes places with'} ${picked}.`;
  return makesBoard ? 'Pick White, then Black, to make a board.' : 'Pick two players to swap them.';
}
