import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Draft, Pairs } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { RoundLinks } from '../controls/round-links.tsx';
import { useOptimisticValue } from '../controls/use-optimistic-value.ts';
import { changeDraft, discardDraft, pairBySystem } from './commands.tsx';
import { placedPlayers } from './edits.ts';
import { Explanation, type ExplanationQuery } from './explanation.tsx';
import { Grade } from './grade.tsx';
import { PairsEditor } from './pairs-editor.tsx';

export function DraftView({ draft }: { draft: Draft }): JSX.Element {
  const context = useDesk();
  const [subject, setSubject] = useState<ExplanationQuery | null>(null);
  const [{ pairs }, edit] = useOptimisticValue<{ pairs: Pairs; message: string }>(
    { pairs: draft, message: '' },
    (edited): Promise<unknown> => changeDraft(context, edited.pairs, pairs, edited.message),
  );
  const worst = draft.findings.filter(({ grade }) => grade === draft.grade);
  return (
    <div class="stack">
      <div class="view-head">
        <h2>Draft of round {draft.round}</h2>
        <RoundLinks view="round" current="draft" />
        <div class="cluster">
          <ActionButton
            class="quiet small"
            disabled={!draft.grade}
            onPress={() => pairBySystem(context)}
          >
            Pair by the system
          </ActionButton>
          <ActionButton class="quiet small" onPress={() => discardDraft(context)}>
            Discard
          </ActionButton>
        </div>
      </div>
      <PairsEditor
        round={draft.round}
        pairs={pairs}
        eligible={[...placedPlayers(draft), ...draft.unpaired]}
        marked={new Set(worst.flatMap(({ players }) => players))}
        isBySystem={!draft.grade && !draft.stale && pairs === draft}
        onChange={(changed, message) => edit({ pairs: changed, message })}
        onWhy={setSubject}
      />
      {/* Under the boards, where it can grow without moving them. */}
      {draft.grade && <Grade grade={draft.grade} findings={draft.findings} />}
      {subject && (
        <Dialog title="Why this pairing?" onClose={() => setSubject(null)}>
          <Explanation round={draft.round} about={subject} />
        </Dialog>
      )}
    </div>
  );
}
