import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Pairs, Round } from '../../../../shared/index.ts';
import { Link, navigate } from '../../common/router.tsx';
import { useDesk } from '../context.ts';
import { Action } from '../controls/action.tsx';
import { withOverride } from './commands.tsx';
import { keepingNumbers, pairsOf, placed } from './edits.ts';
import { PairsEditor } from './pairs-editor.tsx';

/** Changes to the round in play. They stay on this device until they are published together. */
export function AmendView({ round: published }: { round: Round }): JSX.Element {
  const workplace = useDesk();
  const { id, api, snapshot, run, record, pathTo } = workplace;
  const { round, boards } = published;
  const [changed, setChanged] = useState<Pairs | null>(null);
  const pairs = changed ?? pairsOf(published);
  const active = snapshot.players.filter(({ status }) => status === 'active');
  const over = boards.filter(({ result }) => result !== null);

  function change(edited: Pairs, said: string): void {
    setChanged(keepingNumbers(edited, pairsOf(published)));
    record({ said: `Not published yet: ${said}`, undo: async () => setChanged(changed) });
  }

  async function amend(override?: string): Promise<void> {
    await run(() => api.amendRound({ id, round, body: { ...pairs, override } }), {
      said: `The pairing of round ${round} is changed.`,
    });
    navigate(pathTo(`round/${round}`), { replace: true });
  }

  return (
    <div class="stack">
      <div class="view-head">
        <h2>Change round {round}</h2>
        <div class="cluster">
          <Action
            class="primary"
            disabled={!changed}
            onPress={() => withOverride(workplace, amend)}
          >
            Publish the change
          </Action>
          <Link class="button" href={pathTo(`round/${round}`)}>
            Leave it as it is
          </Link>
        </div>
      </div>
      <p class="notice warning">
        A published pairing should stand unless it is illegal, so any other change needs your
        reason. To change a board that has a result, clear the result first.
      </p>
      <PairsEditor
        round={round}
        pairs={pairs}
        pool={[...placed(pairsOf(published)), ...active.map((player) => player.id)]}
        locked={new Set(placed({ boards: over, bye: null }))}
        onChange={change}
      />
    </div>
  );
}
