openapi: 3.0.3
info:
  title: grubrelay
  version: "1"
  description: >-
    The routes that other origins may call: those of `grubrelay run`, and the reads of `grubrelay feed run`.
    A proof needs no trust, since a contract checks it. Every other reply is the provider's word.
    Replies may gain fields.
servers:
  - url: http://127.0.0.1:8339
paths:
  /v1/status:
    get:
      summary: What the daemon's last step saw
      responses:
        "200": {description: The status, content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}}
        default: &failure {$ref: "#/components/responses/Failure"}
  /v1/headers/{id}:
    get:
      summary: A header of Bitcoin's best chain since the anchor
      parameters:
        - &block {name: id, in: path, required: true, description: A height or a block hash, schema: {type: string}}
      responses:
        "200": {description: The header, content: {application/json: {schema: {$ref: "#/components/schemas/Header"}}}}
        default: *failure
  /v1/headers/{id}/proof:
    get:
      summary: A header with its proof, which holds until the second commit from now
      parameters:
        - *block
        - &confirmations
          name: confirmations
          in: query
          description: What the contract will ask for. An optimistic relay's proof carries that many headers, and `calldata` asks for them.
          schema: {type: integer, minimum: 0, default: 6}
        - &whole
          name: whole
          in: query
          description: Include the header's proof even where a replica answers. Without this, a rollup's provider leaves it out there.
          schema: {type: boolean, default: false}
      responses:
        "200": {description: The proof, content: {application/json: {schema: {$ref: "#/components/schemas/HeaderProof"}}}}
        default: *failure
  /v1/transactions/{txid}/proof:
    get:
      summary: A transaction with its proof
      parameters:
        - {name: txid, in: path, required: true, schema: &hash {$ref: "#/components/schemas/Hash"}}
        - {name: height, in: query, description: "Without it, the node's index and the last 144 blocks are searched", schema: &count {type: integer, minimum: 0}}
        - *confirmations
        - *whole
        - {name: witness, in: query, description: Also prove the witness, schema: {type: boolean, default: false}}
      responses:
        "200": {description: The proof, content: {application/json: {schema: {$ref: "#/components/schemas/TxProof"}}}}
        default: *failure
  /v1/outpoints/{outpoint}/spend:
    get:
      summary: The mined transaction that spends an outpoint
      parameters:
        - {name: outpoint, in: path, required: true, description: "TXID:VOUT", schema: {type: string}}
        - {name: height, in: query, description: "Without it, the last 144 blocks are searched", schema: *count}
      responses:
        "200": {description: The spend, content: {application/json: {schema: {$ref: "#/components/schemas/Spend"}}}}
        default: *failure
  /v1/tokens/{token}:
    get:
      summary: A token's recent and unfinished business, the newest first
      parameters:
        - &token {name: token, in: path, required: true, schema: &account {$ref: "#/components/schemas/Account"}}
        - &limit {name: limit, in: query, description: Entries of each kind, schema: {type: integer, minimum: 1, maximum: 10000, default: 50}}
      responses: &listing
        "200": {description: The listing, content: {application/json: {schema: {$ref: "#/components/schemas/Listing"}}}}
        default: *failure
  /v1/tokens/{token}/accounts/{account}:
    parameters: [*token, {name: account, in: path, required: true, schema: *account}]
    get:
      summary: One account's part of the listing
      parameters: [*limit]
      responses: *listing
    post:
      summary: Watch an account's deposit address, or issue it a wallet address
      description: Derive the address from the token's terms yourself and compare, or check its assignment against the token.
      responses:
        "200": {description: The address, content: {application/json: {schema: {$ref: "#/components/schemas/DepositAddress"}}}}
        default: *failure
  /v1/tokens/{token}/reserves:
    get:
      summary: Custody's coins beside the supply
      parameters: [*token]
      responses:
        "200": {description: The reserves, content: {application/json: {schema: {$ref: "#/components/schemas/Reserves"}}}}
        default: *failure
  /v1/tokens/{token}/payout:
    get:
      summary: An unsigned PSBT for the payable redemptions
      description: Bitcoin is paid on its word, so ask only your own daemon.
      parameters:
        - *token
        - {name: feeRate, in: query, description: In sat/vB. The default is the node's, schema: {type: number}}
        - {name: bump, in: query, description: Replace a payout that is in the mempool, schema: {type: boolean}}
        - {name: payHeld, in: query, description: The id of a held redemption to pay, schema: {type: integer}}
      responses:
        "200": {description: The payout, content: {application/json: {schema: {$ref: "#/components/schemas/Payout"}}}}
        default: *failure
  /v1/feed/status:
    servers: &feed [{url: "http://127.0.0.1:8340"}]
    get:
      summary: The feed's digest on chain
      responses:
        "200": {description: The status, content: {application/json: {schema: {$ref: "#/components/schemas/FeedStatus"}}}}
        default: *failure
  /v1/feed/record:
    servers: *feed
    get:
      summary: The proof of a key's value, or of its absence
      parameters:
        - {name: key, in: query, required: true, description: In hex, schema: &text {type: string}}
        - &digest {name: digest, in: query, description: The default is the one on chain, schema: *text}
      responses: &feedProof
        "200": {description: The proof, content: {application/json: {schema: {$ref: "#/components/schemas/FeedProof"}}}}
        default: *failure
  /v1/feed/range:
    servers: *feed
    get:
      summary: The proof of a page of records
      parameters:
        - {name: start, in: query, description: In hex, schema: *text}
        - {name: end, in: query, description: In hex, schema: *text}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 256, default: 256}}
        - *digest
      responses: *feedProof
components:
  responses:
    Failure:
      description: An error. Programs read `code`, such as badRequest, notFound, notRelayed, rateLimited or unavailable.
      content: {application/json: {schema: {$ref: "#/components/schemas/Failure"}}}
  schemas:
    Hash: {type: string, pattern: "^[0-9a-f]{64}$", description: In the order that block explorers show}
    Bytes: {type: string, pattern: "^0x[0-9a-f]*$", description: As the contracts take them}
    Account: {type: string, pattern: "^0x[0-9a-fA-F]{40}$"}
    Failure:
      type: object
      required: [code, error]
      properties: {code: *text, error: *text}
    Status:
      type: object
      required: [contract, chainId, height, bitcoinHeight, lag, pendingRequests]
      properties:
        contract: *account
        chainId: *count
        height: *count
        hash: *hash
        bitcoinHeight: *count
        lag: *count
        pendingRequests: *count
        waiting: {type: string, description: What holds the daemon up}
        claim:
          type: object
          description: Under optimistic trust, the claim that is in its window
          properties: {height: *count, readableAt: {type: string, format: date-time}}
        dispute: &dispute
          type: object
          description: Under optimistic trust, an open demand for the headers up to a height
          properties: {height: *count, deadline: {type: string, format: date-time}}
        audit: *dispute
    Header:
      type: object
      required: [height, hash, header]
      properties: {height: *count, hash: *hash, header: &bytes {$ref: "#/components/schemas/Bytes"}}
    HeaderProof:
      type: object
      required: [height, hash, header, headerProof, confirmations]
      properties: {height: *count, hash: *hash, header: *bytes, headerProof: *bytes, confirmations: *count}
    TxProof:
      type: object
      description: "`rawTx` and `proof` are the arguments of verifyTx, and `bareProof` lacks the header's proof."
      required: [txid, height, blockHash, confirmations, header, index, branch, headerProof, rawTx, proof, bareProof, calldata]
      properties:
        txid: *hash
        height: *count
        blockHash: *hash
        confirmations: *count
        header: *bytes
        index: *count
        branch: &hashes {type: array, items: *hash}
        coinbase: *bytes
        coinbaseBranch: *hashes
        headerProof: *bytes
        rawTx: *bytes
        proof: *bytes
        bareProof: *bytes
        calldata: *bytes
        blockTime: {type: integer, format: int64, description: The Unix time in the block's header}
        transaction:
          type: object
          description: What `rawTx` says
          required: [version, lockTime, inputs, outputs]
          properties:
            version: *count
            lockTime: *count
            inputs: {type: array, items: {type: object, properties: {txid: *hash, vout: *count, sequence: *count, script: *bytes}}}
            outputs: {type: array, items: {type: object, properties: {sats: {type: integer, format: int64}, script: *bytes}}}
        witness:
          type: object
          description: "`stacks` has each input's items, and `proof` is what WitnessProof.sol takes. The rest are its parts."
          required: [stacks, proof, branch, reserved, coinbase, coinbaseBranch]
          properties:
            stacks: {type: array, items: {type: array, items: *bytes}}
            proof: *bytes
            branch: *hashes
            reserved: *bytes
            coinbase: *bytes
            coinbaseBranch: *hashes
    Spend:
      type: object
      required: [txid, height]
      properties: {txid: *hash, height: *count}
    DepositAddress:
      type: object
      required: [account, address, descriptor, uri, feeSats, leastSats]
      properties:
        account: *account
        address: *text
        descriptor: *text
        uri: *text
        feeSats: &sats {type: integer, format: int64, minimum: 0}
        leastSats: *sats
        recorded: {type: boolean}
        assignment:
          type: object
          description: For a wallet address, as IWalletToken.sol describes it
          properties: {range: *count, index: *count, script: *bytes, signature: *bytes, proof: {type: array, items: *bytes}, packed: *bytes}
    Payment:
      type: object
      required: [txid, height, confirmations, state, custodySats]
      properties:
        txid: *hash
        vout: *count
        height: *count
        confirmations: *count
        state: {type: string, description: "confirming, ready, parked, delayed, minted, burned or refused"}
        reason: *text
        custodySats: *sats
        address: *text
        assignment: *bytes
        mintSats: *sats
        delayedSats: *sats
        recipient: *account
        redemptions: &ids {type: array, items: *count}
    Redemption:
      type: object
      required: [id, status, holder, address, amountSats, minimumSats, payByHeight]
      properties:
        id: *count
        status: {type: string, enum: [open, burned, refunded]}
        holder: *account
        address: *text
        amountSats: *sats
        minimumSats: *sats
        payByHeight: *count
        refundAt: &time {type: string, format: date-time}
        state: {type: string, description: "In a listing, where it stands, such as payable, paid, overdue, or unknown if a payout may be hidden"}
        reason: *text
        payoutTxid: *hash
    Order:
      type: object
      required: [outputs, opReturn, command]
      properties:
        outputs: {type: array, items: {type: object, properties: {address: *text, amountSats: *sats}}}
        opReturn: *text
        command: *text
    Listing:
      type: object
      required: [token, symbol, supplySats, relayHeight, scannedHeight, deposits, payouts, refused, redemptions, truncated, offers]
      properties:
        token: *account
        symbol: *text
        supplySats: *sats
        mintAllowanceSats: *sats
        controls:
          type: object
          description: For a token with wallet addresses, what can change and what is coming
          properties:
            guardian: *account
            assigner: *account
            custody: *text
            pausedUntil: *time
            nextAssigner: *account
            nextAssignerAt: *time
            oldAddressesUntilHeight: *count
            oldAddressesCloseAt: *time
            rotation:
              type: object
              properties: {id: *bytes, descriptor: *text, custody: *text, newKeys: {type: boolean}, graceBlocks: *count, activeAt: *time, fault: *text}
        relayHeight: *count
        scannedHeight: *count
        bitcoinHeight: *count # Absent while the node is away.
        pruned: &spans {type: array, items: {type: object, properties: {from: *count, to: *count}}}
        unknown: {type: array, items: *text, description: What the nodes could not tell}
        deposits: &payments {type: array, items: {$ref: "#/components/schemas/Payment"}}
        payouts: *payments
        refused: *payments
        redemptions: &redemptions {type: array, items: {$ref: "#/components/schemas/Redemption"}}
        truncated: {type: boolean}
        offers: {type: array, items: {$ref: "#/components/schemas/Order"}}
        mempoolSeen: {type: boolean}
        doublePayments: {type: array, items: {type: object, properties: {redemption: *count, payoutTxid: *hash, againTxid: *hash}}}
    Reserves:
      type: object
      required: [token, reservesSats, supplySats, shortfallSats, height, findings]
      properties:
        token: *account
        symbol: *text
        reservesSats: *sats
        coins: *count
        supplySats: *sats
        pendingMintSats: *sats
        pendingBurnSats: *sats
        unburned: *ids
        returnableSats: *sats
        surplusSats: *sats
        shortfallSats: *sats
        pendingShortfallSats: *sats
        height: *count
        relayHeight: *count
        pruned: *spans
        findings: {type: array, items: {type: object, properties: {txid: *hash, height: *count, kind: *text, sats: *sats, reason: *text}}}
    Payout:
      type: object
      required: [psbt, redemptions, inputs, feeSats]
      properties:
        psbt: {type: string, format: byte}
        redemptions: *redemptions
        inputs: {type: array, items: *text}
        changeSats: *sats
        changeAddress: *text
        feeSats: *sats
        feeRate: {type: number}
        vbytes: *count
        replaces: *hashes
        left: *ids
        notes: {type: array, items: *text}
    FeedStatus:
      type: object
      required: [contract, chainId, digest, updatedAt]
      properties: {contract: *account, chainId: *count, digest: *text, updatedAt: *time, written: *text, problem: *text}
    FeedProof:
      type: object
      required: [digest, proof]
      properties: {digest: *text, proof: *bytes}
