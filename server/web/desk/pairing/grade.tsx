import type { JSX } from 'preact';
import { type Finding, isRoundRobin, type Settings } from '../../../../shared/index.ts';
import { useDesk } from '../context.ts';

const FINDINGS_SHOWN = 3;

const GRADE_CLASSES: Record<Finding['grade'], string> = {
  harmless: '',
  departs: 'warning',
  breaks: 'danger',
};

export function gradeTitle(grade: Finding['grade'], settings: Settings): string {
  const isSwiss = !isRoundRobin(settings);
  return {
    harmless: 'A harmless change.',
    departs: `This departs from ${isSwiss ? 'the Dutch system' : 'the round robin’s table'}.`,
    breaks: `This ${isSwiss ? 'breaks an absolute criterion' : 'repeats a game'}.`,
  }[grade];
}

/** How a draft that was changed by hand stands to the rules. */
export function Grade({
  grade,
  findings,
}: {
  grade: Finding['grade'];
  findings: Finding[];
}): JSX.Element {
  const { settings } = useDesk().snapshot;
  const line = ({ text, article }: Finding): JSX.Element => (
    <li key={text}>
      {text} {article && <span class="badge">{article}</span>}
    </li>
  );
  return (
    <div class={`callout grade ${GRADE_CLASSES[grade]}`}>
      <b>{gradeTitle(grade, settings)}</b>{' '}
      {grade === 'breaks' && 'To publish it, you must give a reason.'}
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
