import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { QrCode } from '../../common/qr-code.tsx';
import { publicUrl } from '../../common/server.ts';
import { Field } from './field.tsx';

interface SharedLinkProps {
  label: string;
  path: string;
  /** Whether it makes sense to open it on this device too. */
  opens?: boolean;
}

/** An address for another device: to scan, or to copy. */
export function SharedLink({ label, path, opens }: SharedLinkProps): JSX.Element {
  const url = publicUrl(path);
  const box = useRef<HTMLDivElement>(null);
  const [copied, setCopied] = useState('');

  function copy(): void {
    box.current?.querySelector('input')?.select();
    // `navigator.clipboard` is missing from pages served over plain HTTP, as in a hall.
    if (document.execCommand('copy')) setCopied(url);
  }

  return (
    <div ref={box} class="shared-link">
      <Field label={label}>
        <input readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
      </Field>
      <div class="cluster">
        <button type="button" class="button" onClick={copy}>
          {copied === url ? 'Copied' : 'Copy'}
        </button>
        {opens && (
          <a class="button" href={path} target="_blank" rel="noopener">
            Open
          </a>
        )}
      </div>
      <QrCode text={url} label={`${label}, as a QR code`} />
      {/^https?:\/\/(localhost|127\.|\[::1])/.test(url) && (
        <p class="muted small">
          This address works on this computer only. For other devices, start the server with{' '}
          <code>--host</code>.
        </p>
      )}
    </div>
  );
}
