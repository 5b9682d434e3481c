import type { JSX } from 'preact';
import icon from './icon.svg';

/** The product's name, as a link to the list of tournaments, or to an arbiter's own desks. */
export function Wordmark({ toDesks = false }: { toDesks?: boolean }): JSX.Element {
  return (
    <a
      class="wordmark"
      href={toDesks ? '/organise/desks' : '/'}
      title={toDesks ? 'Your desks' : undefined}
    >
      <img src={icon} alt="" />
      Upfloat
    </a>
  );
}
