// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeedReader} from "../examples/FeedReader.sol";
import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";

/// @notice For benchmarks only: the paper's two baselines that keep the workload's trace in storage,
/// where the feed leaves it in logs.
/// @dev The trace is in its cheapest form, two counters in one slot for each key.
contract TracingReader is FeedReader {
    struct Counters {
        uint128 reads;
        uint128 writes;
    }

    uint32 private constant CALLBACK_GAS = 20_000;

    /// @notice The operations on each key.
    mapping(bytes32 keyHash => Counters) public trace;

    constructor(IKeyValueFeed feed) FeedReader(feed) {}

    /// @notice Counts a read and then makes it, as `read` does.
    function readAndTrace(bytes calldata key, bytes calldata proof) external payable {
        ++trace[keccak256(key)].reads;
        _gGet(key, proof, msg.value, CALLBACK_GAS, "");
    }

    /// @notice Counts an epoch's writes.
    function traceWrites(bytes32[] calldata keyHashes) external {
        for (uint256 i; i < keyHashes.length; ++i) ++trace[keyHashes[i]].writes;
    }
}
