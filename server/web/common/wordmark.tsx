import type { JSX } from 'preact';
import icon from './icon.svg';

/** The product's name, as a link to the list of tournaments. */
export function Wordmark(): JSX.Element {
  return (
    <a class="wordmark" href="/">
      <img src={icon} alt="" />
      Upfloat
    </a>
  );
}
