/** The address at which other devices reach a path of this server, which may not be this page's. */
export function publicUrl(path = ''): string {
  const given = document.querySelector<HTMLMetaElement>('meta[name="public-url"]')?.content;
  return `${(given ?? location.origin).replace(/\/$/, '')}${path}`;
}
