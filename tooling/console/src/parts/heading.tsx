import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

interface HeadingProps {
  readonly title: string;
  readonly trail?: readonly (readonly [address: string, text: string])[];
  readonly actions?: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** Opens a view. It takes the focus, so that keyboards and screen readers start here after a link. */
export function Heading({ title, trail, actions, children }: HeadingProps): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void (document.title = `${title} · Catalog console`), [title]);
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <header class="heading">
      <div>
        {trail && (
          <nav class="trail" aria-label="Breadcrumb">
            {trail.map(([address, text]) => (
              <a key={address} href={address}>
                {text}
              </a>
            ))}
          </nav>
        )}
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {children && <p class="muted">{children}</p>}
      </div>
      {actions && <div class="row">{actions}</div>}
    </header>
  );
}
