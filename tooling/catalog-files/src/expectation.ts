import { catalogFileSchema } from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';

interface Schema {
  readonly $ref?: string;
  readonly $defs?: Record<string, Schema>;
  readonly type?: string | string[];
  readonly pattern?: string;
  readonly maximum?: number;
  readonly prefixItems?: Schema[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
  readonly allOf?: Schema[];
  readonly items?: Schema;
  readonly properties?: Record<string, Schema>;
  readonly additionalProperties?: Schema | boolean;
}

/** What the catalog's schema allows at one place, which tells the id `007` from the number 7. */
export class Expectation {
  private readonly inner = new Map<string | undefined, Expectation>();
  private readonly choices: readonly Schema[];

  private constructor(
    schemas: readonly Schema[],
    private readonly root: Schema,
  ) {
    const expand = (schema: Schema): Schema[] => {
      const target = schema.$ref && root.$defs?.[schema.$ref.replace('#/$defs/', '')];
      return (
        (target ? [target] : (schema.anyOf ?? schema.oneOf ?? schema.allOf))?.flatMap(expand) ?? [schema]
      );
    };
    this.choices = [...new Set(schemas.flatMap(expand))];
  }

  static ofCatalog(): Expectation {
    const root = z.toJSONSchema(catalogFileSchema, { io: 'input' }) as Schema;
    return new Expectation([root], root);
  }

  allows(...types: string[]): boolean {
    return this.choices.some(({ type }) => [type].flat().some((each) => types.includes(each ?? '')));
  }

  /** Any JSON will do, as in metadata. */
  get isFree(): boolean {
    return this.choices.some(({ type }) => type === undefined);
  }

  get isAmount(): boolean {
    return this.choices.some(({ type, maximum }) => type === 'integer' && maximum === LIMITS.amount);
  }

  /** Ids and names have a pattern; free text has none. */
  get isLabel(): boolean {
    return this.choices.some(({ pattern }) => pattern !== undefined);
  }

  /** Of a field, or without one of a list's items. */
  within(field?: string): Expectation {
    if (this.isFree) return this;
    const pick = ({
      items,
      prefixItems,
      properties = {},
      additionalProperties: others,
    }: Schema): Schema[] | Schema | undefined => {
      if (field === undefined) return prefixItems ?? items;
      if (Object.hasOwn(properties, field)) return properties[field];
      return typeof others === 'object' ? others : undefined;
    };
    const known =
      this.inner.get(field) ??
      new Expectation(
        this.choices.flatMap((choice) => pick(choice) ?? []),
        this.root,
      );
    this.inner.set(field, known);
    return known;
  }
}
