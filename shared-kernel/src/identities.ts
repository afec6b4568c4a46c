import { checkId } from './id.js';

export class OptionGroupIdentity {
  readonly groupId: string;

  constructor(groupId: string) {
    this.groupId = checkId('group', groupId);
  }

  option(optionId: string): OptionIdentity {
    return new OptionIdentity(this, optionId);
  }

  toString(): string {
    return this.groupId;
  }
}

export class OptionIdentity {
  readonly group: OptionGroupIdentity;
  readonly optionId: string;

  constructor(group: OptionGroupIdentity, optionId: string) {
    this.group = group;
    this.optionId = checkId('option', optionId);
  }

  /** Reads `group:option`. */
  static parse(reference: string): OptionIdentity {
    const colon = reference.indexOf(':');
    if (colon < 0) throw new RangeError(`${JSON.stringify(reference)} is not of the form group:option.`);
    return new OptionGroupIdentity(reference.slice(0, colon)).option(reference.slice(colon + 1));
  }

  toString(): string {
    return `${this.group.groupId}:${this.optionId}`;
  }
}

export class ProductIdentity {
  readonly productId: string;

  constructor(productId: string) {
    this.productId = checkId('product', productId);
  }

  toString(): string {
    return this.productId;
  }
}
