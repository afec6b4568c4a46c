/** What a catalog or a request may hold. Past these the answer is 413 or 422. */
export const LIMITS = {
  /** Bytes of JSON, once decompressed, on routes that take a catalog, group, rule or product. */
  catalogBodyBytes: 64 * 1024 * 1024,
  /** Bytes of JSON, once decompressed, on every other route. */
  bodyBytes: 4 * 1024 * 1024,
  expressionDepth: 64,
  groups: 100_000,
  optionsPerGroup: 10_000,
  rules: 200_000,
  tableGroups: 256,
  tableRows: 500_000,
  termParts: 1_000,
  properties: 200,
  /** Texts in one property. */
  propertyList: 1_000,
  /** The size of a property, a constant or a grid's bound. */
  number: 1_000_000_000_000_000,
  /** Units of one option. */
  quantity: 1_000_000,
  /** The steps of all but the longest of the inputs that a rule compares together, multiplied. */
  tiedSteps: 100_000,
  gridBounds: 1_000,
  percent: 10_000,
  leadTimeDays: 3_650,
  imageLength: 32_768,
  metadataLength: 16_384,
  selections: 25_000,
  nameLength: 500,
  textLength: 5_000,
  /** The size of one amount, in minor units. */
  amount: 1_000_000_000_000,
  pageSize: 1_000,
} as const;
