import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Api, Desk, Snapshot } from '../../../shared/index.ts';
import { segments, useLocation } from '../common/router.tsx';
import { Wordmark } from '../common/wordmark.tsx';
import { AccessDialog } from './access/access-dialog.tsx';
import type { Identity } from './access/use-identity.ts';
import { DeskContext } from './context.ts';
import { useFeed } from './feed/use-feed.ts';
import { NextStepBar } from './next-step/bar.tsx';
import { useResultQueue } from './results/use-result-queue.tsx';
import { KeysDialog, useShortcuts } from './shortcuts.tsx';
import { StatusBar } from './status-bar.tsx';
import { useCommands } from './use-commands.ts';
import { useQuestions } from './use-questions.tsx';
import { useSteadyView } from './use-steady-view.ts';
import { Tabs, View } from './views.tsx';

interface ShellProps {
  api: Api;
  snapshot: Snapshot;
  desk: Desk;
  identity: Identity;
  online: boolean;
  refresh(): Promise<void>;
}

export function Shell({ api, snapshot, desk, identity, online, refresh }: ShellProps): JSX.Element {
  const { id, name, rounds } = snapshot;
  const route = segments(useLocation().pathname).slice(3);
  const [dialog, setDialog] = useState<'access' | 'keys' | null>(null);
  const [questions, question] = useQuestions();
  const [commands, undoState] = useCommands(refresh, rounds.length);
  const [results, unsavedResults] = useResultQueue({
    api,
    snapshot,
    online,
    refresh,
    ...questions,
    ...commands,
  });
  const feed = useFeed(api, snapshot, rounds[Number(route[1]) - 1] ?? rounds.at(-1));
  const main = useRef<HTMLElement>(null);
  useSteadyView(main, route.join('/'));
  const undo = (): Promise<void> => undoState.undo().catch(questions.showError);
  useShortcuts({ undo, showKeys: () => setDialog('keys') });
  useEffect(() => {
    document.title = `Desk · ${name}`;
  }, [name]);

  const context: DeskContext = {
    id,
    api,
    snapshot,
    desk: desk.draft?.round === rounds.length + 1 ? desk : { ...desk, draft: null },
    results,
    feed,
    pathTo: (view) => `/t/${id}/desk/${view}`,
    ...questions,
    ...commands,
  };
  return (
    <DeskContext value={context}>
      <div class="desk">
        <header class="desk-header">
          <Wordmark toDesks />
          <h1>{name}</h1>
          <button type="button" class="button quiet small keys" onClick={() => setDialog('keys')}>
            Keys
          </button>
          <button type="button" class="button quiet small" onClick={() => setDialog('access')}>
            Access
          </button>
          <Tabs route={route} />
        </header>
        <NextStepBar route={route} />
        <main ref={main}>
          <View route={route} />
        </main>
        <StatusBar undoState={{ ...undoState, undo }} online={online} unsaved={results.unsaved} />
      </div>
      {dialog === 'access' && <AccessDialog identity={identity} onClose={() => setDialog(null)} />}
      {dialog === 'keys' && <KeysDialog onClose={() => setDialog(null)} />}
      {question}
      {unsavedResults}
    </DeskContext>
  );
}
