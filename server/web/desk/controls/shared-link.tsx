import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isLoopback } from '../../common/loopback.ts';
import { QrCode } from '../../common/qr-code.tsx';
import { publicUrl, serverCommand } from '../../common/server.ts';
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
      {isLoopback(url) ? (
        <HowToLetPhonesIn />
      ) : (
        <QrCode text={url} label={`${label}, as a QR code`} />
      )}
    </div>
  );
}

function HowToLetPhonesIn(): JSX.Element {
  const command = serverCommand('host');
  return (
    <p class="callout warning small">
      <b>This link works on this computer only.</b> To let phones and screens in, stop the server
      with Ctrl+C, start it again with <code class="command">{command ?? '--host'}</code> and reload
      this page. They must be on the same network as this computer.
    </p>
  );
}
