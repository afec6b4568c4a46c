import { IntlMessageFormat } from 'intl-messageformat';

type Element = ReturnType<IntlMessageFormat['getAst']>[number];

function namesIn(elements: readonly Element[]): string[] {
  return elements.flatMap((element) => {
    const branches = 'options' in element ? Object.values(element.options) : [];
    // Only literal text, whose type is 0, and "#" name no argument.
    const own = 'value' in element && Boolean(element.type) ? [element.value] : [];
    return [...own, ...branches.flatMap(({ value }) => namesIn(value))];
  });
}

/** The names of the values that a message takes. Throws if it is no ICU message. */
export function argumentsOf(message: string): Set<string> {
  return new Set(namesIn(new IntlMessageFormat(message, 'en', undefined, { ignoreTag: true }).getAst()));
}
