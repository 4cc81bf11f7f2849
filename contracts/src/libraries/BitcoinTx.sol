// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Reads a Bitcoin transaction that is serialised without its witness.
/// @dev Parsing proves nothing: verify the same bytes through the relay. Every field is bounds-checked.
library BitcoinTx {
    /// @notice The outpoint that an input spends, and its sequence number.
    /// @param txid In Bitcoin's internal byte order, as `verifyTx` returns one.
    struct Input {
        bytes32 txid;
        uint32 vout;
        uint32 sequence;
    }

    /// @notice The bytes end early or are not a transaction.
    error MalformedTransaction();
    /// @notice The transaction includes its witness, which a txid does not cover. Strip it.
    error WitnessSerialization();
    /// @notice The transaction has only `count` outputs.
    error NoSuchOutput(uint256 index, uint256 count);
    /// @notice The transaction has only `count` inputs.
    error NoSuchInput(uint256 index, uint256 count);

    /// @notice The transaction's version. From 2 on, a sequence number can be a relative lock time (BIP 68).
    function version(bytes calldata rawTx) internal pure returns (uint32) {
        if (rawTx.length < 10) revert MalformedTransaction();
        return uint32(littleEndian(rawTx, 0));
    }

    /// @notice The lock time: a height if it is below 500,000,000, and otherwise a Unix time.
    /// @dev Bitcoin enforces it only if some input's sequence number is below 0xffffffff.
    function lockTime(bytes calldata rawTx) internal pure returns (uint32) {
        if (rawTx.length < 10) revert MalformedTransaction();
        return uint32(littleEndian(rawTx, rawTx.length - 4));
    }

    /// @notice Whether any input spends output `vout` of the transaction `txid`.
    /// @param txid In Bitcoin's internal byte order, the reverse of what explorers show.
    function spends(bytes calldata rawTx, bytes32 txid, uint32 vout) internal pure returns (bool) {
        (uint256 count, uint256 position) = inputs(rawTx);
        for (; count != 0; --count) {
            Input memory spent;
            (spent,, position) = inputAt(rawTx, position);
            if (spent.txid == txid && spent.vout == vout) return true;
        }
        return false;
    }

    /// @notice One input and its script.
    function input(bytes calldata rawTx, uint256 index)
        internal
        pure
        returns (Input memory spent, bytes calldata script)
    {
        (uint256 count, uint256 position) = inputs(rawTx);
        if (index >= count) revert NoSuchInput(index, count);
        for (; index != 0; --index) {
            (,, position) = inputAt(rawTx, position);
        }
        (spent, script,) = inputAt(rawTx, position);
    }

    /// @notice The number of inputs and the position of the first, for walking them with `inputAt`.
    function inputs(bytes calldata rawTx) internal pure returns (uint256 count, uint256 position) {
        (count, position) = varint(rawTx, 4);
        if (count == 0) revert WitnessSerialization();
    }

    /// @notice The input at `position`, its script, and the position of the next.
    function inputAt(bytes calldata rawTx, uint256 position)
        internal
        pure
        returns (Input memory spent, bytes calldata script, uint256 next)
    {
        (script, next) = _scriptAt(rawTx, position + 36);
        spent.txid = bytes32(rawTx[position:]);
        spent.vout = uint32(littleEndian(rawTx, position + 32));
        spent.sequence = uint32(littleEndian(rawTx, next));
        next += 4;
    }

    /// @notice The value in satoshis and the script of one output.
    function output(bytes calldata rawTx, uint256 index) internal pure returns (uint64 value, bytes calldata script) {
        (uint256 count, uint256 position) = outputs(rawTx);
        if (index >= count) revert NoSuchOutput(index, count);
        for (uint256 i; i < index; ++i) {
            (,, position) = outputAt(rawTx, position);
        }
        (value, script,) = outputAt(rawTx, position);
    }

    /// @notice The satoshis that all outputs together pay to one script, given by its keccak hash.
    /// @dev Wallets put their change anywhere, so find a payment this way and not by its index.
    function paidTo(bytes calldata rawTx, bytes32 scriptHash) internal pure returns (uint256 sats) {
        (uint256 count, uint256 position) = outputs(rawTx);
        for (; count != 0; --count) {
            (uint64 value, bytes calldata script, uint256 next) = outputAt(rawTx, position);
            if (keccak256(script) == scriptHash) sats += value;
            position = next;
        }
    }

    /// @notice What the transaction's OP_RETURN output pushes, wherever it stands.
    /// @dev Empty unless there is exactly one such output, with exactly one push. With
    /// two, one payment could be claimed once for each.
    function opReturnData(bytes calldata rawTx) internal pure returns (bytes calldata data) {
        data = rawTx[:0];
        (uint256 count, uint256 position) = outputs(rawTx);
        for (; count != 0; --count) {
            bytes calldata script;
            (, script, position) = outputAt(rawTx, position);
            if (script.length == 0 || script[0] != 0x6a) continue;
            if (data.length != 0) return rawTx[:0];
            data = script;
        }
        return _pushed(data);
    }

    /// @notice The number of outputs and the position of the first, for walking them with `outputAt`.
    function outputs(bytes calldata rawTx) internal pure returns (uint256 count, uint256 position) {
        bool narrow;
        // Nearly every transaction has only one-byte counts and lengths up to here, and takes this short cut.
        assembly ("memory-safe") {
            let left := byte(0, calldataload(add(rawTx.offset, 4)))
            let cursor := add(rawTx.offset, 41)
            narrow := lt(sub(left, 1), 0xfc)
            for { left := mul(left, narrow) } left { left := sub(left, 1) } {
                let scriptLength := byte(0, calldataload(cursor))
                narrow := and(narrow, lt(scriptLength, 0xfd))
                cursor := add(add(cursor, scriptLength), 41)
            }
            count := byte(0, calldataload(sub(cursor, 36)))
            position := sub(sub(cursor, 35), rawTx.offset)
            narrow := and(narrow, and(lt(count, 0xfd), lt(position, rawTx.length)))
        }
        if (!narrow) (count, position) = _outputsOfAnyWidth(rawTx);
    }

    /// @notice The output at `position`, and the position of the next.
    function outputAt(bytes calldata rawTx, uint256 position)
        internal
        pure
        returns (uint64 value, bytes calldata script, uint256 next)
    {
        bool narrow;
        // The short cut for a one-byte length. The lock time follows the last output.
        assembly ("memory-safe") {
            script.offset := add(add(rawTx.offset, position), 9)
            script.length := byte(0, calldataload(sub(script.offset, 1)))
            next := add(add(position, script.length), 9)
            narrow := and(lt(script.length, 0xfd), and(lt(position, rawTx.length), lt(add(next, 3), rawTx.length)))
        }
        if (!narrow) (script, next) = _scriptAt(rawTx, position + 8);
        value = littleEndian(rawTx, position);
    }

    /// @notice Whether the transaction has the single null input of a coinbase.
    function isCoinbase(bytes calldata rawTx) internal pure returns (bool) {
        return rawTx.length > 41 && rawTx[4] == 0x01 && bytes32(rawTx[5:37]) == 0 && bytes4(rawTx[37:41]) == 0xffffffff;
    }

    /// @notice Reads a CompactSize number of any width, and returns the position after it.
    function varint(bytes calldata data, uint256 position) internal pure returns (uint256 value, uint256 next) {
        if (position >= data.length) revert MalformedTransaction();
        assembly ("memory-safe") {
            value := byte(0, calldataload(add(data.offset, position)))
            next := add(position, 1)
        }
        if (value < 0xfd) return (value, next);
        unchecked {
            uint256 width = 1 << (value - 0xfc);
            value = littleEndian(data, next) & ((1 << (8 * width)) - 1);
            next += width;
        }
        if (next > data.length) revert MalformedTransaction();
    }

    /// @notice Reads eight little-endian bytes, of which a cast keeps the first. The caller checks the bounds.
    function littleEndian(bytes calldata data, uint256 position) internal pure returns (uint64 value) {
        assembly ("memory-safe") {
            let v := shr(192, calldataload(add(data.offset, position)))
            // Each step swaps neighbours by moving one of them past the other, so the value drifts up 56 bits.
            v := add(v, mul(and(v, 0x00ff00ff00ff00ff), 0xffff))
            v := add(v, mul(and(v, 0x0000ffff0000ffff00), 0xffffffff))
            value := shr(56, add(v, mul(and(v, 0xffffffff000000), 0xffffffffffffffff)))
        }
    }

    /// @notice The data of the one push that follows a script's first opcode, or nothing.
    function _pushed(bytes calldata script) private pure returns (bytes calldata) {
        if (script.length < 2 || script[1] > 0x4e) return script[:0];
        uint256 length = uint8(script[1]);
        // OP_PUSHDATA1, 2 and 4 are followed by a length of that many bytes.
        uint256 width = length < 0x4c ? 0 : 1 << (length - 0x4c);
        if (width != 0) length = littleEndian(script, 2) & ((1 << (8 * width)) - 1);
        if (script.length != 2 + width + length) return script[:0];
        return script[2 + width:];
    }

    /// @notice What `outputs` returns, for every transaction.
    function _outputsOfAnyWidth(bytes calldata rawTx) private pure returns (uint256 count, uint256 position) {
        (count, position) = inputs(rawTx);
        // Varints are below 2^64 and positions are checked against the length, so nothing overflows.
        unchecked {
            for (; count != 0; --count) {
                (uint256 scriptLength, uint256 scriptStart) = varint(rawTx, position + 36);
                position = scriptStart + scriptLength + 4;
            }
        }
        return varint(rawTx, position);
    }

    /// @notice The script whose length, of any width, is at `position`, and where it ends. Four bytes must follow:
    /// an input's sequence number, or at least the lock time.
    function _scriptAt(bytes calldata rawTx, uint256 position)
        private
        pure
        returns (bytes calldata script, uint256 next)
    {
        (uint256 length, uint256 start) = varint(rawTx, position);
        next = start + length;
        if (next + 4 > rawTx.length) revert MalformedTransaction();
        script = rawTx[start:next];
    }
}
