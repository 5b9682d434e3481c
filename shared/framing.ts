/** Another site may show these pages in a frame. None of them holds a token. */
const FRAMABLE = /^\/t\/[\w-]+(\/?$|\/(round|standings|crosstable|players|player|screen)(\/|$))/;

export function isFramable(pathname: string): boolean {
  return FRAMABLE.test(pathname);
}
