# promtool test rules packaging/alerts_test.yml
rule_files: [alerts.yml]
tests:
  - name: a healthy relay raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="grubrelay"}', values: 1x300}
      - {series: grubrelay_healthy, values: 1x300}
      - {series: grubrelay_ready, values: 1x100 0 0 1x200}
      - {series: grubrelay_lag_blocks, values: 0x100 5x5 0x200}
      - {series: grubrelay_lag_allowed_blocks, values: 3x300}
      - {series: grubrelay_bitcoin_height, values: 1x100 2x100 3x100}
      - {series: grubrelay_ethereum_height, values: 0+5x300}
      - {series: grubrelay_gas_left_seconds, values: 2592000x300}
      - {series: grubrelay_bitcoin_reorged_blocks_total, values: 0x100 2x200}
      - {series: 'grubrelay_dispute_deadline_timestamp_seconds{kind="dispute"}', values: 0x100 13200x3 0x200}
      - {series: grubrelay_challenge_window_seconds, values: 1800x300}
      - {series: grubrelay_bond_ether, values: 0x10 1x290}
      - {series: grubrelay_balance_ether, values: 1x300}
      - {series: grubrelay_callbacks_failed_total, values: 0x300}
      - {series: grubrelay_token_shortfall_sats, values: 0x300}
      - {series: grubrelay_token_pending_shortfall_sats, values: 0x300}
      - {series: grubrelay_token_addresses_left, values: 8192x100 8189x200}
      - {series: grubrelay_feed_records_lost, values: 0x100 1 0x200}
      - {series: grubrelay_feed_commit_overdue_seconds, values: 0x100 30 90 0x200}
      - {series: grubrelay_dispute_reserve_ether, values: 0.5x300}
      - {series: grubrelay_gas_price_gwei, values: 20x300}
      - {series: grubrelay_bond_safe_fee_gwei, values: 200x300}
      - {series: grubrelay_false_claim_height, values: 0x300}
      - {series: grubrelay_false_claims_total, values: 0x300}
      - {series: grubrelay_dispute_budget_left, values: 12x100 11x200}
      - {series: grubrelay_dispute_budget, values: 12x300}
    promql_expr_test:
      - {expr: 'count_over_time(ALERTS{alertstate="firing"}[5h])', eval_time: 5h, exp_samples: []}

  - name: each fault raises its alert
    interval: 1m
    input_series:
      - {series: grubrelay_healthy, values: 0x300}
      - {series: grubrelay_ready, values: 0x300}
      - {series: grubrelay_lag_blocks, values: 9x300}
      - {series: grubrelay_lag_allowed_blocks, values: 3x300}
      - {series: grubrelay_bitcoin_height, values: 1x300}
      - {series: grubrelay_ethereum_height, values: 1x300}
      - {series: grubrelay_gas_left_seconds, values: 432000x300}
      - {series: 'grubrelay_faults_total{cause="unfunded"}', values: 0+1x300}
      - {series: 'grubrelay_faults_total{cause="disk"}', values: 0+1x300}
      - {series: grubrelay_oldest_request_age_seconds, values: 0+60x300}
      - {series: grubrelay_bitcoin_reorged_blocks_total, values: 0x280 3x20}
      - {series: grubrelay_ethereum_rpc_errors_total, values: 0+1x300}
      - {series: grubrelay_token_shortfall_sats, values: 1x300}
      - {series: grubrelay_token_pending_shortfall_sats, values: 1x299 2}
      - {series: grubrelay_token_unburned_redemptions, values: 1x300}
      - {series: grubrelay_token_findings, values: 0x280 1x20}
      - {series: grubrelay_token_reserves_readable, values: 0x300}
      - {series: grubrelay_token_addresses_left, values: 8192x100 7992x200}
      - {series: 'grubrelay_dispute_deadline_timestamp_seconds{kind="dispute"}', values: 0x260 22800x40}
      - {series: 'grubrelay_dispute_deadline_timestamp_seconds{kind="audit"}', values: 0x300}
      - {series: grubrelay_challenge_window_seconds, values: 1800x300}
      - {series: grubrelay_stakes_total, values: 0x280 1x20}
      - {series: grubrelay_bond_ether, values: 1x280 0x20}
      - {series: grubrelay_balance_ether, values: 0.4x300}
      - {series: grubrelay_callbacks_failed_total, values: 0x280 1x20}
      - {series: grubrelay_feed_records_lost, values: 1x300}
      - {series: grubrelay_feed_commit_overdue_seconds, values: 0+60x300}
      - {series: grubrelay_dispute_reserve_ether, values: 0.5x300}
      - {series: grubrelay_false_claim_height, values: 0x300}
      - {series: grubrelay_false_claims_total, values: 0x280 1x20}
      - {series: grubrelay_dispute_budget_left, values: 6x300}
      - {series: grubrelay_dispute_budget, values: 12x300}
      - {series: 'grubrelay_gas_price_gwei{job="dear"}', values: 120x300}
      - {series: 'grubrelay_bond_safe_fee_gwei{job="dear"}', values: 200x300}
      - {series: 'grubrelay_bond_ether{job="dear"}', values: 1x300}
    promql_expr_test:
      - expr: count(count by (alertname) (ALERTS{alertstate="firing"}))
        eval_time: 5h
        exp_samples: [{labels: '{}', value: 29}]
