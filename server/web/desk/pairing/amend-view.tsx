import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Pairs, Round } from '../../../../shared/index.ts';
import { Link, navigate } from '../../common/router.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { amendRound } from './commands.tsx';
import { keepingNumbers, pairsOf, placedPlayers } from './edits.ts';
import { PairsEditor } from './pairs-editor.tsx';

/** Changes to the round in play. They stay on this device until they are published together. */
export function AmendView({ round: published }: { round: Round }): JSX.Element {
  const context = useDesk();
  const { snapshot, record, pathTo } = context;
  const { round, boards } = published;
  const [changed, setChanged] = useState<Pairs | null>(null);
  const pairs = changed ?? pairsOf(published);
  const active = snapshot.players.filter(({ status }) => status === 'active');
  const finished = boards.filter(({ result }) => result !== null);

  function change(edited: Pairs, message: string): void {
    setChanged(keepingNumbers(edited, pairsOf(published)));
    record({ message: `Not published yet: ${message}`, undo: async () => setChanged(changed) });
  }

  async function publish(): Promise<void> {
    if (await amendRound(context, published, pairs, `The pairing of round ${round} is changed.`))
      navigate(pathTo(`round/${round}`), { replace: true });
  }

  return (
    <div class="stack">
      <div class="view-head">
        <h2>Change round {round}</h2>
        <div class="cluster">
          <ActionButton class="primary" disabled={!changed} onPress={publish}>
            Publish the change
          </ActionButton>
          <Link class="button" href={pathTo(`round/${round}`)}>
            Leave it as it is
          </Link>
        </div>
      </div>
      <p class="callout warning">
        A published pairing should stand unless it is illegal, so most changes need your reason. To
        change a board that has a result, clear the result first.
      </p>
      <PairsEditor
        round={round}
        pairs={pairs}
        eligible={[...placedPlayers(pairsOf(published)), ...active.map((player) => player.id)]}
        locked={new Set(placedPlayers({ boards: finished, bye: null }))}
        onChange={change}
      />
    </div>
  );
}
