// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HeaderConsumer} from "../consumers/HeaderConsumer.sol";
import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";

/// @notice The smallest consumer: logs the header that it is given, so that a replay can check it.
contract HeaderReader is HeaderConsumer {
    uint32 private constant CALLBACK_GAS = 20_000;

    /// @notice A read was answered; `fingerprint` is the keccak hash of the header.
    event HeaderRead(uint32 height, bytes32 fingerprint);

    constructor(IBitcoinRelay relay) HeaderConsumer(relay) {}

    /// @notice Reads the header at `height`; see `HeaderConsumer`.
    function read(uint32 height, uint32 confirmations, bytes calldata header, bytes calldata headerProof)
        external
        payable
    {
        _readHeader(height, confirmations, header, headerProof, CALLBACK_GAS, "");
    }

    /// @notice Logs the header.
    function _onHeader(uint32 height, bytes calldata header, bytes memory) internal override {
        emit HeaderRead(height, keccak256(header));
    }
}
