# Prometheus alert rules for a scrape job named grubrelay, whose targets are header relays and feeds.
groups:
  - name: grubrelay
    rules:
      - alert: GrubrelayDown
        expr: up{job="grubrelay"} == 0 or absent(up{job="grubrelay"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The daemon does not answer. Read its log, and run grubrelay doctor.

      - alert: GrubrelayStuck
        expr: grubrelay_healthy == 0
        labels: {severity: critical}
        annotations:
          summary: The daemon's loop has stopped turning. Restart it.

      - alert: GrubrelayBehind
        expr: grubrelay_lag_blocks > grubrelay_lag_allowed_blocks
        for: 20m
        labels: {severity: critical}
        annotations:
          summary: The contract is {{ $value }} blocks behind Bitcoin. /readyz says why.

      - alert: GrubrelayDisputeOpen
        expr: grubrelay_dispute_deadline_timestamp_seconds > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: A claim is in doubt, and its headers have not been shown. grubrelay status has the deadline.

      - alert: GrubrelayDisputeDeadline
        expr: (grubrelay_dispute_deadline_timestamp_seconds > 0) - time() < ignoring (kind) group_left 3 * grubrelay_challenge_window_seconds
        labels: {severity: critical}
        annotations:
          summary: A dispute has gone a window without an answer. Either the claim is false, or an honest bond is about to be lost.

      - alert: GrubrelayStaked
        expr: increase(grubrelay_stakes_total[1h]) > 0
        labels: {severity: info}
        annotations:
          summary: The relay posted its bond, or made a move in a dispute. Its log says which.

      - alert: GrubrelayBondGone
        expr: grubrelay_bond_ether < max_over_time(grubrelay_bond_ether[6h])
        labels: {severity: critical}
        annotations:
          summary: The bond was lost or withdrawn, so the relay pays to have every header checked. Run grubrelay bond.

      - alert: GrubrelayCannotDispute
        expr: grubrelay_balance_ether < grubrelay_dispute_reserve_ether
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: At today's fees the account may be unable to open or answer a dispute. Fund it.

      - alert: GrubrelayBondAtRisk
        expr: 2 * grubrelay_gas_price_gwei > grubrelay_bond_safe_fee_gwei and grubrelay_bond_ether > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Gas is near the price above which the bond cannot be defended. Fund the account, or raise --max-fee-gwei.

      - alert: GrubrelayFalseClaim
        # The last line is for a daemon that found one before its first scrape.
        expr: >-
          grubrelay_false_claim_height > 0
          or increase(grubrelay_false_claims_total[1h]) > 0
          or (grubrelay_false_claims_total > 0 and on (instance) time() - process_start_time_seconds < 3600)
        labels: {severity: critical}
        annotations:
          summary: A false claim could be read, unless the Bitcoin node is behind. The log names it. Check what consumers have verified since.

      - alert: GrubrelayDisputeBudgetLow
        expr: 2 * grubrelay_dispute_budget_left <= grubrelay_dispute_budget
        labels: {severity: warning}
        annotations:
          summary: The daemon keeps losing disputes. Check that the Bitcoin node is in step.

      - alert: GrubrelayNotReady
        expr: avg_over_time(grubrelay_ready[15m]) < 0.5
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The daemon keeps failing or waiting. /readyz says why.

      # A node that has lost its peers shows no lag.
      - alert: GrubrelayBitcoinQuiet
        expr: changes(grubrelay_bitcoin_height[1h]) == 0
        for: 2h
        labels: {severity: warning}
        annotations:
          summary: The Bitcoin node has had no block for three hours. Check its peers.

      - alert: GrubrelayEthereumQuiet
        expr: changes(grubrelay_ethereum_height[5m]) == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The Ethereum node has had no block for 15 minutes. Check its consensus client.

      - alert: GrubrelayLowOnGas
        expr: grubrelay_gas_left_seconds < 7 * 86400
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: The account has under a week of gas left. Fund it.

      - alert: GrubrelayOutOfGas
        expr: grubrelay_gas_left_seconds < 86400 or on (job, instance) increase(grubrelay_faults_total{cause="unfunded"}[15m]) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The account cannot pay for another day. Fund it now.

      - alert: GrubrelayDiskFull
        expr: increase(grubrelay_faults_total{cause="disk"}[15m]) > 0
        labels: {severity: critical}
        annotations:
          summary: The store refuses to write. Make room on its disk.

      - alert: GrubrelayRequestWaiting
        expr: grubrelay_oldest_request_age_seconds > 4 * 3600
        labels: {severity: info}
        annotations:
          summary: A request has waited four hours. It may pay too little, or ask for a block that is not yet buried.

      - alert: GrubrelayCallbackFailed
        expr: increase(grubrelay_callbacks_failed_total[1h]) > 0
        labels: {severity: info}
        annotations:
          summary: A consumer paid for an answer, and its callback rejected it or ran out of gas.

      - alert: GrubrelayFeedRecordsLost
        expr: grubrelay_feed_records_lost == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The feed's provider cannot prove its records. /readyz names the way back.

      - alert: GrubrelayFeedStale
        expr: grubrelay_feed_commit_overdue_seconds > 600
        labels: {severity: critical}
        annotations:
          summary: The feed's next commit is ten minutes overdue, so consumers read old values. /readyz says why.

      - alert: GrubrelayDeepReorg
        expr: increase(grubrelay_bitcoin_reorged_blocks_total[1h]) > 2.5
        labels: {severity: warning}
        annotations:
          summary: Bitcoin replaced three or more blocks within an hour. Check what consumers accepted.

      - alert: GrubrelayEndpointFailing
        expr: increase(grubrelay_ethereum_rpc_errors_total[30m]) > 1.5
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: The Ethereum endpoint {{ $labels.endpoint }} keeps failing.

      - alert: GrubrelayReservesShort
        expr: grubrelay_token_shortfall_sats > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Custody of token {{ $labels.token }} holds less than it owes. Run grubrelay token reserves.

      - alert: GrubrelayReservesLeaving
        expr: grubrelay_token_pending_shortfall_sats > grubrelay_token_shortfall_sats
        labels: {severity: critical}
        annotations:
          summary: A spend in the mempool will leave custody of token {{ $labels.token }} short. Run grubrelay token reserves.

      - alert: GrubrelayPayoutNotBurned
        expr: grubrelay_token_unburned_redemptions > 0
        for: 1h
        labels: {severity: critical}
        annotations:
          summary: A payout of token {{ $labels.token }} is not burned, so its holder can take a refund too. Run grubrelay token burn.

      - alert: GrubrelayCustodyFinding
        expr: delta(grubrelay_token_findings[6h]) > 0
        labels: {severity: warning}
        annotations:
          summary: Custody of token {{ $labels.token }} made a spend that was no payout, or paid twice. Run grubrelay token reserves.

      - alert: GrubrelayAddressesRunningOut
        expr: predict_linear(grubrelay_token_addresses_left[3d], 90 * 86400) <= 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: At this rate token {{ $labels.token }} has no deposit address left in 90 days. Lower --issue-rate, or add a range.

      - alert: GrubrelayReservesUnknown
        expr: grubrelay_token_reserves_readable == 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: The reserves cannot be read. The status page says why.
