// zod looks at every item of a list, and describes each wrong one: a million of them cost seconds and
// gigabytes. This copies a schema so that its lists, maps and recursions give up after the first faults.
// Once `most` faults are found, the value is refused whatever follows, unless a union has another branch.
import { z } from 'zod';

type Schema = z.core.$ZodType;
type Payload = z.core.ParsePayload;
type Run = (payload: Payload, context: z.core.ParseContextInternal) => Payload;
type Issue = z.core.$ZodRawIssue | z.core.$ZodIssue;

/** Changes how a list is parsed. `slices` parses items apart from their list, and `checks` the list without them. */
export type ListAdapter = (ways: { slices: z.ZodType; checks: Run }, parse: Run) => Run;

const ENOUGH = new Error('Enough faults have been found.');
const PARTS = ['element', 'keyType', 'valueType'];

/** A union's issue stands for all those of its branches. */
function countOf(issues: readonly Issue[]): number {
  let count = 0;
  for (const issue of issues)
    count += issue.code === 'invalid_union' ? Math.max(1, ...issue.errors.map(countOf)) : 1;
  return count;
}

/** This issue also keeps refinements away from the value, which is only half parsed. */
function giveUp(payload: Payload): Payload {
  payload.issues.push({ code: 'custom', message: 'The rest was not checked', input: payload.value });
  return payload;
}

function wrapped(schema: Schema, wrap: (run: Run) => Run): Schema {
  const copy = z.core.clone(schema);
  copy._zod.run = wrap(schema._zod.run.bind(schema._zod) as Run);
  return copy;
}

class Copier {
  #found = 0;
  readonly #most: number;
  readonly #adapt: ListAdapter | undefined;
  readonly #copies = new Map<Schema, Schema>();

  constructor(most: number, adapt?: ListAdapter) {
    this.#adapt = adapt;
    this.#most = most;
  }

  copy(schema: Schema): Schema {
    const copy = this.#copies.get(schema) ?? this.#rebuild(schema);
    this.#copies.set(schema, copy);
    return copy;
  }

  /** For a schema that a parse starts with. It is a further copy, as the root may also occur inside itself. */
  root(schema: Schema): Schema {
    return wrapped(schema, (run) => (payload, context) => {
      this.#found = 0;
      return run(payload, context);
    });
  }

  #list(list: z.core.$ZodArray): Schema {
    const adapt = this.#adapt;
    if (!adapt) return this.#whole(list);
    const { def } = list._zod;
    const slices = this.root(this.#whole(z.array(def.element))) as z.ZodType;
    const unparsed = z.core.clone(list, { ...def, element: z.unknown() });
    const checks = unparsed._zod.run.bind(unparsed._zod) as Run;
    return this.#whole(wrapped(list, (parse) => adapt({ slices, checks }, parse)));
  }

  #rebuild(schema: Schema): Schema {
    if (schema instanceof z.core.$ZodLazy) {
      const inner = z.lazy(() => this.copy(schema._zod.innerType));
      const checked = z.core.clone(inner, { ...inner._zod.def, checks: schema._zod.def.checks });
      return this.#whole(this.#part(checked));
    }
    const { def } = schema._zod;
    const fields = Object.entries(def).map(([name, value]) => [name, this.#field(name, value)] as const);
    const copy = z.core.clone(schema, { ...def, ...Object.fromEntries(fields) });
    if (copy instanceof z.core.$ZodArray) return this.#list(copy);
    const isRefined = def.type === 'object' && def.checks !== undefined;
    return def.type === 'record' || isRefined ? this.#whole(copy) : copy;
  }

  #field(name: string, value: unknown): unknown {
    if (name === 'shape') {
      const shape = Object.entries(value as z.core.$ZodShape);
      return Object.fromEntries(shape.map(([key, field]) => [key, this.copy(field)]));
    }
    if (name === 'options') return (value as Schema[]).map((option) => this.#branch(this.copy(option)));
    if (name === 'items') return (value as Schema[]).map((item) => this.copy(item));
    if (!(value instanceof z.core.$ZodType)) return value;
    return PARTS.includes(name) ? this.#part(this.copy(value)) : this.copy(value);
  }

  /** An item counts its faults, and ends the list around it once there are enough. */
  #part(schema: Schema): Schema {
    return wrapped(schema, (run) => (payload, context) => {
      const before = this.#found;
      if (before >= this.#most) throw ENOUGH;
      const result = run(payload, context);
      this.#found = before + countOf(result.issues);
      return result;
    });
  }

  #whole(schema: Schema): Schema {
    return wrapped(schema, (run) => (payload, context) => {
      try {
        const result = run(payload, context);
        // A refinement may report every row of a table.
        return result.issues.splice(this.#most).length > 0 ? giveUp(result) : result;
      } catch (error) {
        if (error !== ENOUGH) throw error;
        return giveUp(payload);
      }
    });
  }

  /** What is wrong for one branch of a union does not count against the next. */
  #branch(schema: Schema): Schema {
    if (schema instanceof z.core.$ZodString) return schema;
    return wrapped(schema, (run) => (payload, context) => {
      const before = this.#found;
      const result = run(payload, context);
      this.#found = before;
      return result;
    });
  }
}

/** A schema that accepts what `schema` does, and stops looking soon after `most` faults. */
export function stoppingAfter<Same extends z.ZodType>(most: number, schema: Same, adapt?: ListAdapter): Same {
  const copier = new Copier(most, adapt);
  return copier.root(copier.copy(schema)) as Same;
}
