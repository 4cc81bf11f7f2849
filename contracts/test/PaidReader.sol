// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HeaderConsumer} from "../src/consumers/HeaderConsumer.sol";
import {IBitcoinRelay} from "../src/interfaces/IBitcoinRelay.sol";

/// @notice A consumer that takes Ether of its own.
contract PaidReader is HeaderConsumer {
    /// @notice How many headers it has been given.
    uint256 public answers;

    constructor(IBitcoinRelay relay) HeaderConsumer(relay) {}

    /// @notice Reads a header, and keeps the Ether sent but for `fee`.
    function read(uint32 height, bytes calldata header, bytes calldata headerProof, uint256 fee) external payable {
        _readHeader(height, 1, header, headerProof, fee, 200_000, "");
    }

    /// @notice Counts an answer.
    function _onHeader(uint32, bytes calldata, bytes memory) internal override {
        ++answers;
    }
}
