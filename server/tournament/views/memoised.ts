/** Makes a view once for each object, and keeps it for as long as the object lives. */
export function memoised<Source extends object, View>(
  make: (source: Source) => View,
): (source: Source) => View {
  const views = new WeakMap<Source, View>();
  return (source) => {
    if (!views.has(source)) views.set(source, make(source));
    return views.get(source) as View;
  };
}
