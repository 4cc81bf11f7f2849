// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../src/interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../src/libraries/BitcoinTx.sol";
import {RelayCall} from "../src/libraries/RelayCall.sol";
import {Cursor} from "../src/relay/Cursor.sol";
import {Difficulty, Rules} from "../src/relay/Difficulty.sol";
import {Heads} from "../src/relay/Head.sol";
import {HeaderChain} from "../src/relay/HeaderChain.sol";

/// @notice Opens the relay's libraries to tests.
contract RelayHarness {
    using HeaderChain for Cursor;

    /// @notice The digests before and after a batch, and its block hashes.
    function extend(bytes calldata batch, uint32 anchorHeight, Rules calldata rules, uint96 retirements)
        external
        view
        returns (uint160 parent, uint160 tip, bytes32[] memory hashes)
    {
        (Cursor cursor, bytes calldata headers) = HeaderChain.open(batch, anchorHeight, retirements);
        parent = cursor.digest();
        cursor.extend(headers, rules);
        hashes = new bytes32[](headers.length / HeaderChain.HEADER_SIZE);
        for (uint256 i; i < hashes.length; ++i) hashes[i] = cursor.hashBelow(hashes.length - 1 - i);
        tip = cursor.digest();
    }

    /// @notice The bits after a period, and the work of a block that has them.
    function retarget(uint32 bits, uint32 firstTime, uint32 lastTime, uint32 powLimitBits)
        external
        pure
        returns (uint32 next, uint256 work)
    {
        next = Difficulty.retarget(bits, firstTime, lastTime, powLimitBits);
        work = Difficulty.toWork(Difficulty.toTarget(next));
    }

    /// @notice The ceiling that `heads` shows of `work`, as it packs it.
    function workCeiling(uint128 work) external pure returns (uint256) {
        return Heads.workCeiling(work);
    }

    /// @notice `verifyTx` by way of `RelayCall`.
    function verifyTx(IBitcoinRelay relay, bytes calldata rawTx, bytes calldata proof, uint32 confirmations)
        external
        view
        returns (bytes32)
    {
        return RelayCall.verifyTx(relay, rawTx, proof, confirmations);
    }

    /// @notice What a transaction pays to a script, and its OP_RETURN data.
    function find(bytes calldata rawTx, bytes32 scriptHash) external pure returns (uint256 sats, bytes memory data) {
        return (BitcoinTx.paidTo(rawTx, scriptHash), BitcoinTx.opReturnData(rawTx));
    }

    /// @notice One output of a transaction.
    function output(bytes calldata rawTx, uint256 index) external pure returns (uint64 value, bytes memory script) {
        return BitcoinTx.output(rawTx, index);
    }

    /// @notice Whether a transaction is a coinbase, and all its outputs.
    function parse(bytes calldata rawTx)
        external
        pure
        returns (bool coinbase, uint64[] memory values, bytes[] memory scripts)
    {
        (uint256 count, uint256 position) = BitcoinTx.outputs(rawTx);
        if (count > rawTx.length) revert BitcoinTx.MalformedTransaction();
        (coinbase, values, scripts) = (BitcoinTx.isCoinbase(rawTx), new uint64[](count), new bytes[](count));
        for (uint256 i; i < count; ++i) {
            (values[i], scripts[i], position) = BitcoinTx.outputAt(rawTx, position);
        }
    }
}
