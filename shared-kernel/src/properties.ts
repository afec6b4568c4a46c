import type { OptionDefinition, PropertyValue } from './definitions.js';

export const PROPERTY_TYPE_NAMES = { number: 'a number', text: 'a text', list: 'a list of texts' };
export type PropertyType = keyof typeof PROPERTY_TYPE_NAMES;

type WithProperties = Pick<OptionDefinition, 'properties'>;

/** A property may be called "constructor", so it is never read straight from the object. */
export function propertyOf({ properties }: WithProperties, name: string): PropertyValue | undefined {
  return properties && Object.hasOwn(properties, name) ? properties[name] : undefined;
}

export function typeOfProperty(value: PropertyValue): PropertyType {
  if (typeof value === 'number') return 'number';
  return typeof value === 'string' ? 'text' : 'list';
}

/** Each property that some of the options have, with the types that it has among them. */
export function propertyTypes(options: readonly WithProperties[]): Map<string, Set<PropertyType>> {
  const types = new Map<string, Set<PropertyType>>();
  for (const { properties = {} } of options)
    for (const [name, value] of Object.entries(properties))
      types.set(name, (types.get(name) ?? new Set<PropertyType>()).add(typeOfProperty(value)));
  return types;
}
