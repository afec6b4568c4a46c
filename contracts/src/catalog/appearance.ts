import { LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';
import { nestingLimited } from './values.js';

const ADDRESS = String.raw`https://[^\s/\\?#@\x00-\x1f][^\s\\\x00-\x1f]*`;
/** With no scheme and no host, so that it stays on the site which shows it. */
const PATH = String.raw`(?![^/?#]*:|//)[^\s\\\x00-\x1f]+`;
const DATA = String.raw`data:image/(png|jpeg|gif|webp|avif|svg\+xml)(;[\w=-]+)*,[^\x00-\x1f]+`;

export const imageSchema = z
  .string()
  .max(LIMITS.imageLength)
  .regex(
    new RegExp(`^(${ADDRESS}|${PATH}|${DATA})$`),
    'An image is an https: address or a path, without spaces, or a small data: image',
  )
  .refine((text) => !/\p{Surrogate}/u.test(text), 'The text is not valid Unicode');

export const swatchSchema = z
  .string()
  .regex(/^#([0-9A-Fa-f]{3}){1,2}$/, 'Expected a colour such as "#1f6f5c"');

const smallJson = z
  .unknown()
  .refine((value) => JSON.stringify(value ?? null).length <= LIMITS.metadataLength, {
    error: `Metadata takes at most ${LIMITS.metadataLength} characters of JSON`,
    params: { limit: true },
  });

export const metadataSchema = nestingLimited(smallJson, 'Metadata').describe(
  "The shop's own JSON, which is passed through.",
);

/** What a group, an option or a product shows beside its words. */
export const appearance = { image: imageSchema.optional(), metadata: metadataSchema.optional() };
