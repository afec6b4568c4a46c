# Prometheus alerts for both services. Check a change with: promtool test rules monitoring/alerts.test.yml
groups:
  - name: configurator
    rules:
      - alert: ConfiguratorMongoDbDown
        expr: configurator_mongodb_up == 0
        for: 30s
        labels: { severity: critical }
        annotations:
          summary: Writes are refused.
          description: Give the replica set a primary, and a majority that stores data. /readyz says which is missing.

      - alert: ConfiguratorNatsDown
        expr: configurator_nats_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: Edits are not reaching shoppers.
          description: Bring NATS back, empty if need be. The log says if it refuses the credentials.

      - alert: ConfiguratorNatsUnusable
        expr: configurator_nats_problems > 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: NATS is connected, and does not take or deliver events.
          description: Do what the problems in /readyz say.

      - alert: ConfiguratorOutboxStuck
        expr: configurator_outbox_oldest_age_seconds > 30
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: The relay cannot publish.
          description: Read /readyz, and the log line "background task failed".

      - alert: ConfiguratorCacheOutOfTouch
        expr: configurator_cache_age_seconds > 60
        labels: { severity: critical }
        annotations:
          summary: A replica does not hear the other service. Confirmations stop at MAX_CACHE_AGE_SECONDS.
          description: See that the other service runs, on the same NATS and NATS_NAMESPACE.

      - alert: ConfiguratorCacheBehind
        expr: configurator_cache_lag_revisions > 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: A replica hears of revisions and cannot apply them.
          description: Read its log. Restarting it is safe.

      - alert: ConfiguratorUnreadableMessages
        expr: increase(configurator_unreadable_messages_total[10m]) > 0
        labels: { severity: warning }
        annotations:
          summary: Something else publishes on these subjects, or the other service is newer.
          description: The cache has healed by a snapshot. Find the publisher, or finish the upgrade.

      - alert: ConfiguratorFrequentSnapshots
        expr: increase(configurator_snapshots_total[10m]) > 5
        labels: { severity: warning }
        annotations:
          summary: The stream keeps losing messages.
          description: Check the stream's limits and the disks of NATS.

      - alert: ConfiguratorSigningKeysUnavailable
        expr: configurator_jwks_up == 0
        for: 3m
        labels: { severity: warning }
        annotations:
          summary: JWTs are checked with the last keys, or refused if there are none.
          description: Read the log line "cannot fetch the signing keys".

      - alert: ConfiguratorProductGuidedBySearch
        expr: increase(configurator_compile_duration_seconds_count{outcome!="compiled"}[1h]) > 0
        labels: { severity: warning }
        annotations:
          summary: A product is guided by search, which is slower and cannot count.
          description: The log names it. Simplify its rules, or raise COMPILE_BUDGET_MS and COMPILE_MEMORY_MB.

      - alert: ConfiguratorInternalError
        expr: increase(configurator_http_request_duration_seconds_count{status="500"}[5m]) > 0
        labels: { severity: warning }
        annotations:
          summary: A request met a bug.
          description: Find the requestId in the log, and report it.
