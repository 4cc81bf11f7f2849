// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IReorgRelay} from "../interfaces/IReorgRelay.sol";
import {Adapter} from "./Adapter.sol";

/// @notice The three views of BtcMirror and Bitcoin Prism.
contract PrismAdapter is Adapter {
    /// @param shownHash The block's hash as explorers show it.
    /// @param since The Ethereum block of the record.
    struct Record {
        bytes32 shownHash;
        uint256 since;
    }

    mapping(uint256 height => Record record) private _records;

    constructor(IReorgRelay relay, uint32 confirmations) Adapter(relay, confirmations) {}

    /// @notice The height of the relay's tip.
    function getLatestBlockHeight() external view returns (uint256) {
        return RELAY.tipHeight();
    }

    /// @notice The time of the relay's tip, as `tipAge` knows it: up to 255 seconds early, and never in the future.
    function getLatestBlockTime() external view returns (uint256) {
        return block.timestamp - RELAY.tipAge();
    }

    /// @inheritdoc Adapter
    function isRecorded(uint32 height, bytes32 blockHash) external view override returns (bool) {
        return blockHash != 0 && getBlockHash(height) == _reversed(blockHash);
    }

    /// @inheritdoc Adapter
    function kind() external pure override returns (string memory) {
        return "prism";
    }

    /// @notice The hash of the block at a height, as explorers show it. Zero if it has no record, as Prism
    /// answers for a block that it no longer keeps.
    function getBlockHash(uint256 height) public view returns (bytes32) {
        Record storage kept = _records[height];
        return _stands(uint32(height), kept.since) ? kept.shownHash : bytes32(0);
    }

    /// @notice Notes that the block is in the best chain in this Ethereum block.
    function _store(uint32 height, bytes32 blockHash) internal override {
        _records[height] = Record(_reversed(blockHash), block.number);
    }

    /// @notice A hash in the other byte order.
    function _reversed(bytes32 hash) private pure returns (bytes32 reversed) {
        for (uint256 i; i < 32; ++i) reversed = (reversed >> 8) | bytes32(hash[i]);
    }
}
