export interface ConfiguratorSettings {
  /** The address of the products service. */
  readonly url: string;
  /** One with the `checkout` scope. */
  readonly token: string;
  /** How long to wait for each answer. The default is 10,000. */
  readonly timeoutMs?: number;
}
