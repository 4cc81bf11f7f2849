// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HeaderConsumer} from "../consumers/HeaderConsumer.sol";
import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {TxProof} from "../libraries/TxProof.sol";

/// @notice An example consumer: records what a Bitcoin transaction paid to a script.
contract PaymentRecorder is HeaderConsumer {
    uint32 private constant CONFIRMATIONS = 6;
    uint32 private constant CALLBACK_GAS = 150_000;

    /// @notice Satoshis paid, by txid for `record`. Read those of `recordTo` with `paidTo`.
    mapping(bytes32 txid => uint256 sats) public paid;

    constructor(IBitcoinRelay relay) HeaderConsumer(relay) {}

    /// @notice Records what was paid to a script, now or, if the header must be requested, when it is delivered.
    /// @param scriptHash The keccak hash of the output script.
    function recordTo(bytes32 scriptHash, bytes calldata rawTx, bytes calldata proof) external payable {
        uint256 sats = BitcoinTx.paidTo(rawTx, scriptHash);
        (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof) = TxProof.open(rawTx, proof);
        bytes memory context = abi.encode(_key(txid, scriptHash), sats);
        _readHeader(height, CONFIRMATIONS, header, headerProof, CALLBACK_GAS, context);
    }

    /// @notice The satoshis that `recordTo` has recorded.
    function paidTo(bytes32 txid, bytes32 scriptHash) external view returns (uint256) {
        return paid[_key(txid, scriptHash)];
    }

    /// @notice Records the first output, as the benchmarks need. Do not copy this: a wallet may put its change there.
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

    /// @notice Keeps apart the payments of one transaction to different scripts.
    function _key(bytes32 txid, bytes32 scriptHash) private pure returns (bytes32) {
        return keccak256(abi.encode(txid, scriptHash));
    }
}
