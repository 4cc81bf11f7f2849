// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HeaderConsumer} from "../consumers/HeaderConsumer.sol";
import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {TxProof} from "../libraries/TxProof.sol";

/// @notice An example consumer: records what the first output of a Bitcoin transaction paid.
contract PaymentRecorder is HeaderConsumer {
    uint32 private constant CONFIRMATIONS = 6;
    uint32 private constant CALLBACK_GAS = 150_000;

    /// @notice Satoshis paid, by txid.
    mapping(bytes32 txid => uint256 sats) public paid;

    constructor(IBitcoinRelay relay) HeaderConsumer(relay) {}

    /// @notice Records a payment now or, if the header must be requested, when it is delivered.
    function record(bytes calldata rawTx, bytes calldata proof) external payable {
        (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof) = TxProof.open(rawTx, proof);
        (uint256 sats,) = BitcoinTx.output(rawTx, 0);
        _readHeader(height, CONFIRMATIONS, header, headerProof, CALLBACK_GAS, abi.encode(txid, sats));
    }

    /// @notice Records the payment, now that its block is confirmed.
    function _onHeader(uint32, bytes calldata, bytes memory context) internal override {
        (bytes32 txid, uint256 sats) = abi.decode(context, (bytes32, uint256));
        paid[txid] = sats;
    }
}
