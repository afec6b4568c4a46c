import { FileError } from '@configurator/catalog-files/parsing/faults.js';
import type { CatalogFileInput } from '@configurator/contracts';
import type { Answer, CallOptions } from '@configurator/contracts/client';
import { placeInWords } from '../model/places.js';
import { Cancelled } from './cancelled.js';
import { catalog } from './catalog.js';
import type { Version } from './editor.js';
import { confirmIfHarmful } from './harm.js';
import { noteProductWrite, productsApi } from './products.js';
import { problemOf } from './requests.js';

/** How the products service keeps a product, a variant, an attribute or a category. */
export interface DocumentKind<Form> {
  readonly noun: 'product' | 'variant' | 'attribute' | 'category';
  readonly get: (id: string) => Promise<Version<Form>>;
  readonly put: (form: Form, options: CallOptions) => Promise<Version<Form>>;
  readonly asFile: (form: Form) => Omit<CatalogFileInput, 'format'>;
}

export function versionOf<Form>({ body, etag }: Answer<Form>): Version<Form> {
  return { form: body, etag };
}

async function rehearse<Form extends { id: string }>(
  kind: DocumentKind<Form>,
  form: Form,
  isNew: boolean,
): Promise<void> {
  const file = kind.asFile(form);
  let report;
  try {
    report = await productsApi().importProducts({
      query: { dryRun: true },
      body: { format: 1, ...file },
      catalogRevision: catalog.value.index?.revision,
    });
  } catch (error) {
    const problem = problemOf(error);
    if (!problem?.errors || problem.usedBy) throw error;
    throw new FileError(
      problem.errors.map(({ path = '', message }) => ({ message: placeInWords(file, path) + message })),
    );
  }
  if (isNew && !report.body.changes.some(({ action }) => action === 'created'))
    throw new Error(`The ${kind.noun} "${form.id}" exists already. Give this one another id.`);
  if (!(await confirmIfHarmful(report.body))) throw new Cancelled();
}

/** Saves after a dry run, and creates if there is no `etag`. */
export async function saveDocument<Form extends { id: string }>(
  kind: DocumentKind<Form>,
  form: Form,
  etag?: string,
): Promise<Version<Form>> {
  await rehearse(kind, form, etag === undefined);
  const saved = await kind.put(form, etag === undefined ? { ifNoneMatch: '*' } : { ifMatch: etag });
  noteProductWrite();
  return saved;
}
