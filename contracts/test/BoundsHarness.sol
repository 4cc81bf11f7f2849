// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeedConsumer} from "../src/consumers/FeedConsumer.sol";
import {FeedHead} from "../src/feed/FeedHead.sol";
import {IKeyValueFeed} from "../src/interfaces/IKeyValueFeed.sol";
import {BitcoinHeader} from "../src/libraries/BitcoinHeader.sol";
import {BitcoinTx} from "../src/libraries/BitcoinTx.sol";

/// @notice Calls library functions with arguments that our own contracts never pass, and a user's may.
contract BoundsHarness is FeedConsumer {
    constructor() FeedConsumer(IKeyValueFeed(address(0))) {}

    /// @notice A read of a feed, for a fee that need not be the Ether sent.
    function read(bytes calldata proof, uint256 fee) external payable {
        _gGet("key", proof, fee, 0, "");
    }

    /// @notice `FeedHeads.nextGeneration`, as a number.
    function nextGeneration(FeedHead head) external pure returns (uint256) {
        return head.nextGeneration().generation();
    }

    /// @notice `BitcoinHeader.time`.
    function time(bytes calldata header) external pure returns (uint32) {
        return BitcoinHeader.time(header);
    }

    /// @notice `BitcoinHeader.merkleRoot`.
    function merkleRoot(bytes calldata header) external pure returns (bytes32) {
        return BitcoinHeader.merkleRoot(header);
    }

    /// @notice `BitcoinTx.version`.
    function version(bytes calldata rawTx) external pure returns (uint32) {
        return BitcoinTx.version(rawTx);
    }

    /// @notice `BitcoinTx.lockTime`.
    function lockTime(bytes calldata rawTx) external pure returns (uint32) {
        return BitcoinTx.lockTime(rawTx);
    }

    /// @notice `BitcoinTx.isCoinbase`.
    function isCoinbase(bytes calldata rawTx) external pure returns (bool) {
        return BitcoinTx.isCoinbase(rawTx);
    }

    /// @notice The value that `BitcoinTx.outputAt` finds.
    function valueAt(uint256 position, bytes calldata rawTx) external pure returns (uint64 value) {
        (value,,) = BitcoinTx.outputAt(rawTx, position);
    }

    /// @notice No record ever arrives.
    // solhint-disable-next-line no-empty-blocks
    function _onRecord(bytes memory, bytes memory, uint256, bytes memory) internal override {}
}
