import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type Draft,
  type Finding,
  isRoundRobin,
  type Pairs,
  type Settings,
} from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { RoundLinks } from '../controls/round-links.tsx';
import { useOptimisticValue } from '../controls/use-optimistic-value.ts';
import { discardDraft, pairBySystem, saveDraft } from './commands.tsx';
import { placedPlayers } from './edits.ts';
import { Explanation, type ExplanationQuery } from './explanation.tsx';
import { PairsEditor } from './pairs-editor.tsx';

const FINDINGS_SHOWN = 3;

const GRADE_CLASSES: Record<Finding['grade'], string> = {
  harmless: '',
  departs: 'warning',
  breaks: 'danger',
};

function gradeTitle(grade: Finding['grade'], settings: Settings): string {
  const isSwiss = !isRoundRobin(settings);
  return {
    harmless: 'A harmless change.',
    departs: `This departs from ${isSwiss ? 'the Dutch system' : 'the round robin’s table'}.`,
    breaks: `This ${isSwiss ? 'breaks an absolute criterion' : 'repeats a game'}, and needs your override.`,
  }[grade];
}

export function DraftView({ draft }: { draft: Draft }): JSX.Element {
  const context = useDesk();
  const [subject, setSubject] = useState<ExplanationQuery | null>(null);
  const [{ pairs }, edit] = useOptimisticValue<{ pairs: Pairs; message: string }>(
    { pairs: draft, message: '' },
    (edited): Promise<unknown> =>
      // The grade is told here too, since its notice may be a hundred boards up.
      context.run(
        () => saveDraft(context, edited.pairs),
        ({ grade }) => ({
          message: `${edited.message} ${grade ? gradeTitle(grade, context.snapshot.settings) : ''}`,
          undo: () => saveDraft(context, pairs),
        }),
      ),
  );
  const worst = draft.findings.filter(({ grade }) => grade === draft.grade);
  return (
    <div class="stack">
      <div class="view-head">
        <h2>Draft of round {draft.round}</h2>
        <RoundLinks view="round" current="draft" />
        <div class="cluster">
          {draft.grade && (
            <ActionButton class="quiet small" onPress={() => pairBySystem(context)}>
              Pair by the system
            </ActionButton>
          )}
          <ActionButton class="quiet small" onPress={() => discardDraft(context)}>
            Discard
          </ActionButton>
        </div>
      </div>
      {draft.grade && <Grade grade={draft.grade} findings={draft.findings} />}
      <PairsEditor
        round={draft.round}
        pairs={pairs}
        eligible={[...placedPlayers(draft), ...draft.unpaired]}
        marked={new Set(worst.flatMap(({ players }) => players))}
        onChange={(changed, message) => edit({ pairs: changed, message })}
        onWhy={setSubject}
      />
      {subject && (
        <Dialog title="Why this pairing?" onClose={() => setSubject(null)}>
          <Explanation round={draft.round} about={subject} />
        </Dialog>
      )}
    </div>
  );
}

function Grade({ grade, findings }: { grade: Finding['grade']; findings: Finding[] }): JSX.Element {
  const { settings } = useDesk().snapshot;
  const line = ({ text, article }: Finding): JSX.Element => (
    <li key={text}>
      {text} {article && <span class="badge">{article}</span>}
    </li>
  );
  return (
    <div class={`callout grade ${GRADE_CLASSES[grade]}`}>
      <b>{gradeTitle(grade, settings)}</b>
      <ul class="bullets">{findings.slice(0, FINDINGS_SHOWN).map(line)}</ul>
      {findings.length > FINDINGS_SHOWN && (
        <details>
          <summary>{findings.length - FINDINGS_SHOWN} more</summary>
          <ul class="bullets">{findings.slice(FINDINGS_SHOWN).map(line)}</ul>
        </details>
      )}
    </div>
  );
}
