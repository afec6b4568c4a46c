import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { imageAddress, type Scene, useWords } from './scene.js';

interface Layer {
  readonly image: string;
  readonly view?: string;
}

/** Keeps the last picture until every layer of the next has arrived, so that no part blinks. */
function useLoaded(addresses: readonly string[]): readonly string[] {
  const [loaded, setLoaded] = useState(addresses);
  useEffect(() => {
    let isCurrent = true;
    const missing = addresses.filter((address) => !loaded.includes(address));
    void Promise.allSettled(missing.map((src) => Object.assign(new Image(), { src }).decode())).then(() => {
      if (isCurrent) setLoaded(addresses);
    });
    return () => {
      isCurrent = false;
    };
  }, [addresses.join('\n')]);
  return loaded;
}

export function Picture(props: { layers: readonly Layer[]; product: string; base: string }): VNode {
  const words = useWords();
  const views = [...new Set(props.layers.map(({ view }) => view))];
  const [wanted, setWanted] = useState<string>();
  const current = views.includes(wanted) ? wanted : views[0];
  const images = props.layers.filter(({ view }) => view === current).map(({ image }) => image);
  const addresses = useLoaded([...new Set(images)].map((image) => imageAddress(image, props.base)));
  return (
    <>
      <div class="picture" role="img" aria-label={words.text('picture.label', { product: props.product })}>
        {addresses.map((address) => (
          <img key={address} src={address} alt="" />
        ))}
      </div>
      {views.length > 1 && (
        <div class="views">
          {views.map((view, index) => (
            <button
              key={view}
              type="button"
              aria-label={words.text('picture.view', { number: index + 1 })}
              aria-pressed={view === current}
              onClick={() => setWanted(view)}
            />
          ))}
        </div>
      )}
    </>
  );
}

export function Stage({ shown, look }: Scene): VNode {
  const { name, image } = shown.menu.form.product;
  const { layers = [] } = shown.evaluation;
  return (
    <div class="stage">
      <Picture
        layers={layers.length === 0 && image ? [{ image }] : layers}
        product={name}
        base={look.images}
      />
    </div>
  );
}
