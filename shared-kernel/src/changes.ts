const VERBS = { created: 'Created', updated: 'Changed', deleted: 'Deleted' } as const;

/** What a revision does to one thing. */
export interface ChangeOf<Kind extends string> {
  readonly kind: Kind;
  readonly id: string;
  readonly action: keyof typeof VERBS;
  readonly fields?: string[];
}

/** One change by name; several as counts, such as "2 groups created, 1 rule deleted", in the order of `plurals`. */
export function describeChanges<Kind extends string>(
  changes: readonly ChangeOf<Kind>[],
  plurals: Readonly<Record<Kind, string>>,
): string {
  const [only, second] = changes;
  if (only && !second)
    return `${VERBS[only.action]} ${only.fields ? `${only.fields.join(', ')} of ` : ''}${only.kind} ${only.id}`;
  const counts = Object.entries<string>(plurals).flatMap(([kind, plural]) =>
    Object.keys(VERBS).flatMap((action) => {
      const count = changes.filter((change) => change.kind === kind && change.action === action).length;
      return count === 0 ? [] : `${count} ${count === 1 ? kind : plural} ${action}`;
    }),
  );
  return counts.join(', ');
}
