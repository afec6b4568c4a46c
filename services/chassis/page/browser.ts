import { useEffect, useState } from 'preact/hooks';

/** The address after "#", kept current. Browsers never send it to a server. */
export function useFragment(): string {
  const [, setSeen] = useState<Event>();
  useEffect(() => {
    addEventListener('hashchange', setSeen);
    return () => removeEventListener('hashchange', setSeen);
  }, []);
  return location.hash.slice(1);
}

/** For an Idempotency-Key. Unlike `crypto.randomUUID`, it also works on a page served over plain HTTP. */
export function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
