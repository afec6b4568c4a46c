// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- saxen has no types, and each project that reaches this file needs them.
/// <reference path="./saxen.d.ts" />
import { decodeXML } from 'entities/decode';
import { Parser } from 'saxen';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Names come without their prefixes, which differ between the programs that write workbooks. */
interface Visitor {
  readonly open?: (name: string, attributes: () => Attributes) => void;
  /** `text` is what stood since the tag before. */
  readonly close?: (name: string, text: string) => void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

export function visitXml(xml: string, { open, close }: Visitor): void {
  let text = '';
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => {
    text = '';
    open?.(local(name), attributes);
  });
  parser.on('text', (part) => (text += decodeXML(part)));
  parser.on('cdata', (part) => (text += part));
  parser.on('closeTag', (name) => close?.(local(name), text));
  if (xml !== '') parser.parse(xml);
}

/** The attributes of each element of one name. */
export function elementsNamed(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visitXml(xml, {
    open(name, attributes) {
      if (name !== wanted) return;
      const pairs = Object.entries(attributes()).map(
        ([key, value = '']) => [local(key), decodeXML(value)] as const,
      );
      found.push(Object.fromEntries(pairs));
    },
  });
  return found;
}

export function isSet(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
