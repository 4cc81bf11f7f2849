// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BitcoinTx} from "../libraries/BitcoinTx.sol";

/// @notice What a transaction pays to one script.
struct Output {
    uint64 sats;
    bytes script;
}

/// @notice Writes Bitcoin transactions for tests. They have no signature, which a relay never checks.
library RegtestTx {
    /// @notice The data does not fit an OP_RETURN output with a plain push, which takes 75 bytes.
    error DataTooLong(uint256 length);

    /// @notice A transaction that spends a made-up coin. Another `coin` gives another txid.
    function spend(uint256 coin, Output[] memory outputs) internal pure returns (bytes memory) {
        return spend(keccak256(abi.encode(coin)), 0, outputs);
    }

    /// @notice A transaction that spends a chosen outpoint, whose txid is in Bitcoin's internal byte order.
    function spend(bytes32 txid, uint32 vout, Output[] memory outputs) internal pure returns (bytes memory) {
        BitcoinTx.Input[] memory inputs = new BitcoinTx.Input[](1);
        inputs[0] = BitcoinTx.Input(txid, vout, type(uint32).max);
        return build(inputs, outputs, 0);
    }

    /// @notice A transaction of version 2 with any inputs, sequence numbers and lock time.
    function build(BitcoinTx.Input[] memory inputs, Output[] memory outputs, uint32 lockTime)
        internal
        pure
        returns (bytes memory)
    {
        bytes memory written = _count(inputs.length);
        for (uint256 i; i < inputs.length; ++i) {
            bytes memory outpoint = bytes.concat(inputs[i].txid, littleEndian(inputs[i].vout, 4));
            written = bytes.concat(written, outpoint, hex"00", littleEndian(inputs[i].sequence, 4));
        }
        return _write(written, outputs, lockTime);
    }

    /// @notice One input's witness. For a transaction with several inputs, join theirs in order.
    function witness(bytes[] memory items) internal pure returns (bytes memory written) {
        written = _count(items.length);
        for (uint256 i; i < items.length; ++i) written = bytes.concat(written, _count(items[i].length), items[i]);
    }

    /// @notice A transaction with one output.
    function pay(uint256 coin, bytes memory script, uint64 sats) internal pure returns (bytes memory) {
        Output[] memory outputs = new Output[](1);
        outputs[0] = Output(sats, script);
        return spend(coin, outputs);
    }

    /// @notice An OP_RETURN output.
    function data(bytes memory content) internal pure returns (Output memory) {
        if (content.length > 75) revert DataTooLong(content.length);
        return Output(0, abi.encodePacked(hex"6a", uint8(content.length), content));
    }

    /// @notice The coinbase of a block.
    function coinbase(uint256 height) internal pure returns (bytes memory) {
        return coinbase(height, hex"51");
    }

    /// @notice The coinbase of a block, with one output of nothing to a script.
    function coinbase(uint256 height, bytes memory script) internal pure returns (bytes memory) {
        Output[] memory outputs = new Output[](1);
        outputs[0].script = script;
        bytes memory signature = bytes.concat(hex"0504", littleEndian(height, 4));
        return _write(bytes.concat(hex"01", bytes32(0), hex"ffffffff", signature, hex"ffffffff"), outputs, 0);
    }

    /// @notice A number as Bitcoin writes it.
    function littleEndian(uint256 value, uint256 size) internal pure returns (bytes memory packed) {
        packed = new bytes(size);
        for (uint256 i; i < size; ++i) packed[i] = bytes1(uint8(value >> (8 * i)));
    }

    /// @notice A transaction whose inputs are already written, after their count.
    function _write(bytes memory inputs, Output[] memory outputs, uint32 lockTime)
        private
        pure
        returns (bytes memory raw)
    {
        raw = bytes.concat(hex"02000000", inputs, _count(outputs.length));
        for (uint256 i; i < outputs.length; ++i) {
            bytes memory script = outputs[i].script;
            raw = bytes.concat(raw, littleEndian(outputs[i].sats, 8), _count(script.length), script);
        }
        return bytes.concat(raw, littleEndian(lockTime, 4));
    }

    /// @notice A count as Bitcoin writes it.
    function _count(uint256 value) private pure returns (bytes memory) {
        if (value < 0xfd) return littleEndian(value, 1);
        if (value <= 0xffff) return bytes.concat(hex"fd", littleEndian(value, 2));
        return bytes.concat(hex"fe", littleEndian(value, 4));
    }
}
