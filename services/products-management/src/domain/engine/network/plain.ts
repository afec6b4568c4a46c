/** A formula without negations: a literal, or a junction of two or more, or a constant (no parts). */
export type Plain = number | { readonly all: boolean; readonly parts: readonly Plain[] };

export function constant(holds: boolean): Plain {
  return { all: holds, parts: [] };
}

export function junction(all: boolean, members: readonly Plain[]): Plain {
  const parts: Plain[] = [];
  for (const member of members) {
    if (typeof member === 'number') parts.push(member);
    else if (member.all === all) for (const nested of member.parts) parts.push(nested);
    else if (member.parts.length === 0) return member;
    else parts.push(member);
  }
  return parts.length === 1 ? parts[0]! : { all, parts };
}

export function negation(formula: Plain): Plain {
  return typeof formula === 'number'
    ? formula ^ 1
    : { all: !formula.all, parts: formula.parts.map(negation) };
}
