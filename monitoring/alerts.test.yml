# Each alert fires for the instance that is ill, from its first event on, and not for the one that is well.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - { series: 'configurator_mongodb_up{instance="ill"}', values: 1 0x10 }
      - { series: 'configurator_mongodb_up{instance="well"}', values: 1x11 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorMongoDbDown",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_nats_up{instance="ill"}', values: 1 0x10 }
      - { series: 'configurator_nats_up{instance="well"}', values: 1 0 1x9 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorNatsDown",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_nats_problems{instance="ill"}', values: 0 1x10 }
      - { series: 'configurator_nats_problems{instance="well"}', values: 0 1 0x9 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorNatsUnusable",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_outbox_oldest_age_seconds{instance="ill",stream="OPTIONS"}', values: 0+60x11 }
      - {
          series: 'configurator_outbox_oldest_age_seconds{instance="well",stream="OPTIONS"}',
          values: 0 40 0x9,
        }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorOutboxStuck",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_cache_age_seconds{instance="ill"}', values: 0+60x11 }
      - { series: 'configurator_cache_age_seconds{instance="well"}', values: 2x11 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorCacheOutOfTouch",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_cache_lag_revisions{instance="ill"}', values: 0 3x10 }
      - { series: 'configurator_cache_lag_revisions{instance="well"}', values: 0 3 3 0x8 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorCacheBehind",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_unreadable_messages_total{instance="ill"}', values: 0 0 0 1x8 }
      - { series: 'configurator_unreadable_messages_total{instance="well"}', values: 4x11 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorUnreadableMessages",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_snapshots_total{instance="ill"}', values: 0+2x11 }
      - { series: 'configurator_snapshots_total{instance="well"}', values: 0 1x10 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorFrequentSnapshots",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - { series: 'configurator_jwks_up{instance="ill"}', values: 1 0x10 }
      - { series: 'configurator_jwks_up{instance="well"}', values: 1 0 1x9 }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorSigningKeysUnavailable",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - {
          series: 'configurator_compile_duration_seconds_count{instance="ill",outcome="over-time"}',
          values: 0 0 0 1x8,
        }
      - {
          series: 'configurator_compile_duration_seconds_count{instance="well",outcome="over-time"}',
          values: 0x11,
        }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorProductGuidedBySearch",instance="ill"}', value: 1 }]

  - interval: 1m
    input_series:
      - {
          series: 'configurator_http_request_duration_seconds_count{instance="ill",status="500"}',
          values: 0 0 0 1x8,
        }
      - {
          series: 'configurator_http_request_duration_seconds_count{instance="well",status="500"}',
          values: 0x11,
        }
    promql_expr_test:
      - expr: count by (alertname, instance) (count_over_time(ALERTS{alertstate="firing"}[10m]))
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="ConfiguratorInternalError",instance="ill"}', value: 1 }]
