/** Follows a redirect whose old address is a section of a page that still exists. */
export function followMovedFragments(): void {
  const moved: Record<string, string> = JSON.parse(document.body.dataset.moved ?? "{}");
  const follow = (): void => {
    const url = moved[location.hash] ?? moved[decodeURI(location.hash)];
    if (url && !document.getElementById(location.hash.slice(1))) location.replace(url);
  };
  if (Object.keys(moved).length === 0) return;
  addEventListener("hashchange", follow);
  follow();
}
