import {
  type Fault,
  faultAt,
  PROPERTY_TYPE_NAMES,
  propertyOf,
  type PropertyType,
  propertyTypes,
  typeOfProperty,
} from '@configurator/shared-kernel';
import type { OptionGroup } from '../option-group/option-group.js';
import { propertyClaim } from './claims.js';
import type { Write } from './plan.js';

/** The claims on properties that a write takes out of its group, or gives another type there. */
export function retypedProperties({ before, after, path }: Write<OptionGroup>): [claim: string, Fault][] {
  if (!before) return [];
  const group = after.id;
  const [earlier, now] = [propertyTypes(before.definition.options), propertyTypes(after.options)];
  const lost = [...earlier.keys()]
    .filter((property) => !now.has(property))
    .map((property): [string, Fault] => {
      const message = `Some option of "${group}" must keep the property "${property}"`;
      return [
        propertyClaim(group, property),
        faultAt([...path, 'options'], 'PROPERTY_IN_USE', message, { group, property }),
      ];
    });
  const retyped = [...now].flatMap(([property, types]): [string, Fault][] => {
    // Only a sum can count on a property that no option of the group has yet.
    const allowed = earlier.get(property) ?? new Set<PropertyType>(['number']);
    if ([...types].every((type) => allowed.has(type))) return [];
    const index = after.options.findIndex((option) => {
      const value = propertyOf(option, property);
      return value !== undefined && !allowed.has(typeOfProperty(value));
    });
    const expected = [...allowed].map((type) => PROPERTY_TYPE_NAMES[type]).join(' or ');
    const message = `The property "${property}" must be ${expected} in "${group}"`;
    const place = [...path, 'options', index, 'properties', property];
    return [
      [propertyClaim(group, property), faultAt(place, 'INVALID_PROPERTY', message, { group, property })],
    ];
  });
  return [...lost, ...retyped];
}
