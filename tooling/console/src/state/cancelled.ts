/** The owner chose not to go on, so there is nothing to report. */
export class Cancelled extends Error {}
