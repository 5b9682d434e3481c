import type { Request, Response } from 'express';
import manifest from '../../package.json' with { type: 'json' };
import { inTurn } from '../service/slices.ts';
import type { Version, View, ViewCache } from '../service/view-cache.ts';

interface Delivery {
  type: string;
  /** With it, the view is a download. */
  fileName?: string;
  /** Whether it holds what only arbiters may see. */
  isPrivate?: boolean;
}

/** What a handler answers with, where a version of the tournament decides all of the answer. */
export class ViewAnswer {
  readonly view: View;
  readonly delivery: Delivery;

  constructor({ kind, key, make }: Omit<View, 'isFile'>, delivery: Delivery) {
    const isFile = delivery.fileName !== undefined;
    this.view = { kind, key: [...key, delivery.isPrivate], isFile, make };
    this.delivery = delivery;
  }
}

const MIN_ZIPPED_BYTES = 1024;
/** Handing more than this to the network takes long enough to wait behind the writes. */
const MAX_PROMPT_BYTES = 32 * 1024;
const sent = new WeakSet<Response>();

/** Whether the answer is a view, which is not packed again for each reader. */
export const isView = (response: Response): boolean => sent.has(response);

export async function sendView(
  { view, delivery }: ViewAnswer,
  { views, latest }: { views: ViewCache; latest(): Version },
  request: Request,
  response: Response,
): Promise<void> {
  // Weak, since it stands for the packed and the plain bytes alike. A release may change a view.
  const etagOf = ({ tag }: { tag: string }): string =>
    `W/"${manifest.version}-${tag}${delivery.isPrivate ? '-private' : ''}"`;
  const describe = (etag: string): Response =>
    response.set({
      ETag: etag,
      'Cache-Control': request.headers.authorization ? 'no-store' : 'no-cache',
      Vary: 'Accept-Encoding, Authorization',
    });

  const current = etagOf(latest());
  if (request.headers['if-none-match']?.includes(current.slice('W/'.length))) {
    return void describe(current).status(304).end();
  }
  const made = await views.get(view, latest);
  const isZipped =
    view.kind !== 'workbook' &&
    made.bytes.length >= MIN_ZIPPED_BYTES &&
    request.acceptsEncodings('gzip', 'identity') === 'gzip';
  const bytes = isZipped ? await made.zipped() : made.bytes;
  sent.add(response);
  if (delivery.fileName) response.attachment(delivery.fileName);
  describe(etagOf(made)).type(delivery.type).set('Content-Length', String(bytes.length));
  if (isZipped) response.set('Content-Encoding', 'gzip');
  if (bytes.length <= MAX_PROMPT_BYTES) response.end(bytes);
  else await inTurn(() => response.end(bytes));
}
