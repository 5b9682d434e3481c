import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Draft, Finding, Pairs } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { useDesk } from '../context.ts';
import { Action } from '../controls/action.tsx';
import { RoundLinks } from '../controls/round-links.tsx';
import { useEdited } from '../controls/use-edited.ts';
import { discardDraft, pairBySystem, saveDraft } from './commands.tsx';
import { placed } from './edits.ts';
import { PairsEditor } from './pairs-editor.tsx';
import { Reasons, type Subject } from './reasons.tsx';

const FINDINGS_SHOWN = 3;

const GRADES: Record<Finding['grade'], { look: string; title: string }> = {
  harmless: { look: '', title: 'A harmless change.' },
  departs: { look: 'warning', title: 'This departs from the Dutch system.' },
  breaks: { look: 'danger', title: 'This breaks an absolute criterion, and needs your override.' },
};

export function DraftView({ draft }: { draft: Draft }): JSX.Element {
  const workplace = useDesk();
  const [subject, setSubject] = useState<Subject | null>(null);
  const [{ pairs }, edit] = useEdited<{ pairs: Pairs; said: string }>(
    { pairs: draft, said: '' },
    (edited): Promise<unknown> =>
      // The grade is told here too, since its notice may be a hundred boards up.
      workplace.run(
        () => saveDraft(workplace, edited.pairs),
        ({ grade }) => ({
          said: `${edited.said} ${grade ? GRADES[grade].title : ''}`,
          undo: () => saveDraft(workplace, pairs),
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
            <Action class="quiet small" onPress={() => pairBySystem(workplace)}>
              Pair by the system
            </Action>
          )}
          <Action class="quiet small" onPress={() => discardDraft(workplace)}>
            Discard
          </Action>
        </div>
      </div>
      {draft.grade && <Grade grade={draft.grade} findings={draft.findings} />}
      <PairsEditor
        round={draft.round}
        pairs={pairs}
        pool={[...placed(draft), ...draft.unpaired]}
        marked={new Set(worst.flatMap(({ players }) => players))}
        onChange={(changed, said) => edit({ pairs: changed, said })}
        onWhy={setSubject}
      />
      {subject && (
        <Dialog title="Why this pairing?" onClose={() => setSubject(null)}>
          <Reasons round={draft.round} about={subject} />
        </Dialog>
      )}
    </div>
  );
}

function Grade({ grade, findings }: { grade: Finding['grade']; findings: Finding[] }): JSX.Element {
  const line = ({ text, article }: Finding): JSX.Element => (
    <li key={text}>
      {text} {article && <span class="badge">{article}</span>}
    </li>
  );
  return (
    <div class={`notice grade ${GRADES[grade].look}`}>
      <b>{GRADES[grade].title}</b>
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
