import type { JSX } from 'preact';
import licence from './pieces/licence-chessnut.txt?url';

/** For the pieces. The link also takes their licence into the build. */
export function Credit(): JSX.Element {
  return (
    <p class="credit muted small">
      Chessnut pieces by Alexis Luengas (<a href={licence}>Apache 2.0</a>)
    </p>
  );
}
