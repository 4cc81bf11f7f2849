// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../src/interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../src/libraries/BitcoinTx.sol";
import {TxBatch} from "../src/libraries/TxBatch.sol";
import {TxProof} from "../src/libraries/TxProof.sol";
import {WitnessProof} from "../src/libraries/WitnessProof.sol";

/// @notice Opens to tests the libraries that read a transaction's inputs, its witness, and batches.
contract FactsHarness {
    /// @notice All of a transaction but its outputs.
    function facts(bytes calldata rawTx)
        external
        pure
        returns (uint32 version, uint32 lockTime, BitcoinTx.Input[] memory inputs, bytes[] memory scripts)
    {
        (uint256 count, uint256 position) = BitcoinTx.inputs(rawTx);
        if (count > rawTx.length) revert BitcoinTx.MalformedTransaction();
        (inputs, scripts) = (new BitcoinTx.Input[](count), new bytes[](count));
        for (uint256 i; i < count; ++i) {
            (inputs[i], scripts[i], position) = BitcoinTx.inputAt(rawTx, position);
        }
        (version, lockTime) = (BitcoinTx.version(rawTx), BitcoinTx.lockTime(rawTx));
    }

    /// @notice One input, and whether the transaction spends an outpoint.
    function lookUp(bytes calldata rawTx, uint256 index, bytes32 txid, uint32 vout)
        external
        pure
        returns (BitcoinTx.Input memory input, bool spends)
    {
        (input,) = BitcoinTx.input(rawTx, index);
        spends = BitcoinTx.spends(rawTx, txid, vout);
    }

    /// @notice The block and the witness of a transaction, whose header is taken on trust.
    function open(bytes calldata rawTx, bytes calldata proof, bytes calldata witnessProof)
        external
        view
        returns (uint32 height, uint32 time, bytes[][] memory items)
    {
        TxProof.open(rawTx, proof);
        (uint256 inputs,) = BitcoinTx.inputs(rawTx);
        items = stacks(WitnessProof.open(rawTx, proof, witnessProof), inputs);
        (height, time) = (TxProof.blockHeight(proof), TxProof.blockTime(proof));
    }

    /// @notice The witness of a transaction that the relay confirms six times.
    function verifyWitness(IBitcoinRelay relay, bytes calldata rawTx, bytes calldata proof, bytes calldata witnessProof)
        external
        view
        returns (bytes memory witness)
    {
        (, witness) = WitnessProof.verifyTx(relay, rawTx, proof, witnessProof, 6);
    }

    /// @notice The txids and heights of a batch that the relay confirms six times.
    function verifyBatch(IBitcoinRelay relay, bytes[] calldata rawTxs, bytes[] calldata proofs)
        external
        view
        returns (bytes32[] memory txids, uint32[] memory heights)
    {
        txids = TxBatch.verify(relay, rawTxs, proofs, 6);
        heights = new uint32[](txids.length);
        for (uint256 i; i < txids.length; ++i) heights[i] = TxProof.blockHeight(TxBatch.wholeProof(proofs, i));
    }

    /// @notice What a proof says of its block.
    function blockOf(bytes calldata proof, bool time) external pure returns (uint32) {
        return time ? TxProof.blockTime(proof) : TxProof.blockHeight(proof);
    }

    /// @notice The items of the first inputs of a witness.
    function stacks(bytes calldata witness, uint256 inputs) public pure returns (bytes[][] memory items) {
        items = new bytes[][](inputs);
        uint256 position;
        for (uint256 i; i < inputs - 1; ++i) (items[i], position) = WitnessProof.stackAt(witness, position);
        items[inputs - 1] = WitnessProof.stack(witness, inputs - 1);
    }
}
