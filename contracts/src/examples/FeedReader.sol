// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeedConsumer} from "../consumers/FeedConsumer.sol";
import {FeedRangeConsumer} from "../consumers/FeedRangeConsumer.sol";
import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";

/// @notice The smallest consumer of the feed: logs a hash of what it is given, so that a replay can check it.
contract FeedReader is FeedRangeConsumer {
    uint32 private constant RECORD_CALLBACK_GAS = 20_000;
    uint32 private constant PAGE_CALLBACK_GAS = 50_000;

    /// @notice A read was answered; `fingerprint` is the keccak hash of the value.
    event RecordRead(bytes32 keyHash, bytes32 fingerprint);
    /// @notice A range read was answered; `fingerprint` is the keccak hash of the page.
    event PageRead(bytes32 fingerprint);

    constructor(IKeyValueFeed feed) FeedConsumer(feed) {}

    /// @notice Reads one record; see `FeedConsumer`.
    function read(bytes calldata key, bytes calldata proof) external payable {
        _gGet(key, proof, msg.value, RECORD_CALLBACK_GAS, "");
    }

    /// @notice Reads the first page of a range; see `FeedRangeConsumer`.
    function readRange(bytes calldata start, bytes calldata end, uint16 limit, bytes calldata proof) external payable {
        _gRange(start, end, limit, proof, msg.value, PAGE_CALLBACK_GAS, "");
    }

    /// @notice Logs the record.
    function _onRecord(bytes memory key, bytes memory value, uint256, bytes memory) internal override {
        emit RecordRead(keccak256(key), keccak256(value));
    }

    /// @notice Logs the page.
    function _onPage(bytes memory page, uint256, bytes memory) internal override {
        emit PageRead(keccak256(page));
    }
}
