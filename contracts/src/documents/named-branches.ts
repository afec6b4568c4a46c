// Client generators make a class of each object in a union, and give up on one that has no name of its own.
type Schema = Record<string, unknown> & {
  properties?: Record<string, { const?: unknown }>;
  required?: string[];
};

const isObject = (value: unknown): value is Schema => typeof value === 'object' && value !== null;
const capitalised = (word: string): string =>
  word.replace(/(?:^|[^A-Za-z\d]+)(.?)/g, (_, first: string) => first.toUpperCase());

/** What sets a branch apart: its constant, such as a `kind`, or else its first field. */
function markOf({ properties = {}, required = [] }: Schema): string {
  const constant = Object.values(properties).find((property) => typeof property.const === 'string');
  return (constant?.const as string | undefined) ?? required[0] ?? 'Object';
}

function visit(node: unknown, place: string, components: Record<string, unknown>): void {
  if (!isObject(node)) return;
  for (const [key, value] of Object.entries(node)) {
    if (key === 'properties' && isObject(value))
      for (const [field, schema] of Object.entries(value))
        visit(schema, place + capitalised(field), components);
    else if ((key === 'anyOf' || key === 'oneOf') && Array.isArray(value))
      node[key] = value.map((branch: Schema) => named(branch, place, components));
    else visit(value, place, components);
  }
}

function named(branch: Schema, place: string, components: Record<string, unknown>): Schema {
  if (!branch.properties) {
    visit(branch, place, components);
    return branch;
  }
  const plain = place + capitalised(markOf(branch));
  let name = plain;
  for (let number = 2; name in components; number++) name = `${plain}${number}`;
  components[name] = branch;
  visit(branch, name, components);
  return { $ref: `#/components/schemas/${name}` };
}

/** Moves each object that is a branch of a union into `components`, under a name made from its place. */
export function nameBranches(roots: Iterable<[string, unknown]>, components: Record<string, unknown>): void {
  for (const [name, root] of roots) visit(root, capitalised(name), components);
}
