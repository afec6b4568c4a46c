// The part of the contracts that domain code and browsers may run: it needs no library.
export * from './codes.js';
export * from './limits.js';
export * from './money.js';
export * from './references.js';
export * from './refusal.js';
export * from './difference.js';
export * from './listing.js';
