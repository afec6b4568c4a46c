/** A link within this page, which keeps the language that was picked. */
export function homeLink(address: URLSearchParams, fields: Record<string, string> = {}): string {
  const lang = address.get('lang');
  return `#${new URLSearchParams({ ...fields, ...(lang !== null && { lang }) }).toString()}`;
}
