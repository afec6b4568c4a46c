// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

/** Follows `$ref`. A schema that only points elsewhere gives the very object that it points to. */
export function resolve(schema: Json, document: Json): Json {
  if (schema === undefined || schema === true) return ANYTHING;
  if (schema.allOf?.length === 1) return resolve(schema.allOf[0], document);
  if (schema.$ref === undefined) return schema;
  const steps = schema.$ref.split('/').slice(1);
  const target = steps.reduce((node: Json, step: string) => node?.[step], document);
  if (target === undefined) throw new Error(`${schema.$ref} leads nowhere.`);
  return resolve(target, document);
}

const ANYTHING = {};
const ANNOTATIONS = ['description', 'title', 'default', 'examples', 'deprecated', 'discriminator'];
const ABOUT_THE_DOCUMENT = ['$schema', '$id', 'id', '$defs'];

export function isAnnotation(keyword: string): boolean {
  return ANNOTATIONS.includes(keyword) || ABOUT_THE_DOCUMENT.includes(keyword);
}

/**
 * A schema as a flat list of alternatives, each of one type or one value. How a union is spelled, nested or
 * named makes no difference to it.
 */
export function branchesOf(schema: Json, document: Json): Json[] {
  if (schema === false) return [];
  if (schema === undefined || schema === true) return [ANYTHING];
  const { $ref, allOf, anyOf, oneOf, enum: values, ...own } = schema;
  if (allOf?.length > 1) throw new Error('The guard cannot compare an allOf of several schemas.');

  const pointsElsewhere = $ref !== undefined || allOf !== undefined;
  const alternatives = pointsElsewhere ? [resolve(schema, document)] : (anyOf ?? oneOf);
  if (alternatives !== undefined)
    return alternatives
      .flatMap((alternative: Json) => branchesOf(alternative, document))
      .map((branch: Json) => ({ ...branch, ...own }));
  if (values !== undefined) return values.map((value: Json) => ({ ...own, const: value }));
  if (Array.isArray(own.type)) return own.type.map((type: string) => ({ ...own, type }));
  return [own];
}

/** The fields whose one value tells an object from the others of its union, as `kind` does. */
export function tagsOf(branch: Json, document: Json): [string, Json][] {
  return Object.entries(branch.properties ?? {})
    .map(([name, field]): [string, Json] => [name, resolve(field, document).const])
    .filter(([, value]) => value !== undefined);
}
