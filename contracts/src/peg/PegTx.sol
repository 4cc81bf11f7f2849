// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BitcoinTx} from "../libraries/BitcoinTx.sol";

/// @notice Reads a Bitcoin transaction as a deposit or a payout of the calling token. It proves nothing.
/// @dev A marker is an OP_RETURN output with one push: "GRUB", a role (1 byte), the chain id (8), the
/// token (20) and a body. Numbers are big-endian.
///
///     role "D", a deposit: the recipient (20)
///     role "P", a payout:  a redemption id (4), a bitmap (16) whose bit i names that id + i,
///                          and the first 16 bytes of the keccak of the named redemptions' seals
///
/// A transaction must have exactly one marker, whichever token it is for. So change to the custody script is
/// never a deposit, and no such output counts for two tokens that share a custodian. Other OP_RETURNs are
/// ignored. An output to a deposit address needs no marker, and mints whatever markers there are.
library PegTx {
    /// @notice A payout's marker, and its outputs as `outputKey`s.
    struct Payout {
        uint32 firstId;
        uint128 named;
        bytes16 seals;
        uint256[] outputs;
    }

    /// @dev No larger transaction is standard in Bitcoin, and this one fits Ethereum's 128 KiB.
    uint256 private constant MAX_TX_BYTES = 100_000;
    /// @dev Matching costs outputs times redemptions.
    uint256 private constant MAX_PAYOUT_OUTPUTS = 512;
    uint256 private constant BODY_START = 35;
    /// @dev OP_RETURN, any push length, "GRUB".
    bytes6 private constant MARKER_MASK = 0xff00ffffffff;
    bytes6 private constant MARKER_PREFIX = 0x6a0047525542;

    /// @notice Without its witness, the transaction is larger than `limit` bytes.
    error TransactionTooLarge(uint256 size, uint256 limit);
    /// @notice A payout has more than `limit` outputs.
    error TooManyOutputs(uint256 count, uint256 limit);
    /// @notice The transaction has no marker.
    error NoMarker();
    /// @notice The transaction has more than one marker.
    error SeveralMarkers();
    /// @notice The marker has the wrong length, or names no redemption.
    error MalformedMarker();
    /// @notice The marker is not a deposit's. What a payout returns to custody is change.
    error NotADeposit();
    /// @notice The marker is not a payout's.
    error NotAPayout();
    /// @notice The marker is for another chain.
    error WrongChain(uint256 chainId);
    /// @notice The marker is for another token.
    error WrongToken(address token);
    /// @notice The recipient is the zero address or the token itself.
    error BadRecipient(address recipient);
    /// @notice No output pays exactly the custody script more than the token's deposit fee, if it has one.
    error CustodyNotPaid();

    /// @notice The recipient of a deposit, and the sum of its outputs to custody, less `fee` for each.
    function readDeposit(bytes calldata rawTx, bytes32 custodyHash, uint256 fee)
        internal
        view
        returns (address recipient, uint256 amount)
    {
        (uint256 count, uint256 position) = outputs(rawTx);
        bytes calldata marker = rawTx[:0];
        // Fewer than 2^14 outputs of 64 bits each cannot overflow.
        unchecked {
            for (; count != 0; --count) {
                uint64 value;
                bytes calldata script;
                (value, script, position) = BitcoinTx.outputAt(rawTx, position);
                if (_isMarker(script)) marker = _only(script, marker);
                else if (_hash(script) == custodyHash && value > fee) amount += value - fee;
            }
        }
        _checkEnd(rawTx, position, marker);
        if (marker[6] != "D") revert NotADeposit();
        recipient = address(bytes20(_body(marker, 20)));
        checkRecipient(recipient);
        if (amount == 0) revert CustodyNotPaid();
    }

    /// @notice The redemptions that a payout names, and its outputs.
    function readPayout(bytes calldata rawTx) internal view returns (Payout memory payout) {
        (uint256 count, uint256 position) = outputs(rawTx);
        if (count > MAX_PAYOUT_OUTPUTS) revert TooManyOutputs(count, MAX_PAYOUT_OUTPUTS);
        payout.outputs = new uint256[](count);
        bytes calldata marker = rawTx[:0];
        for (uint256 i; i < count; ++i) {
            uint64 value;
            bytes calldata script;
            (value, script, position) = BitcoinTx.outputAt(rawTx, position);
            if (_isMarker(script)) marker = _only(script, marker);
            else payout.outputs[i] = outputKey(_hash(script), value);
        }
        _checkEnd(rawTx, position, marker);
        if (marker[6] != "P") revert NotAPayout();
        bytes calldata body = _body(marker, 36);
        payout.firstId = uint32(bytes4(body));
        payout.named = uint128(bytes16(body[4:]));
        payout.seals = bytes16(body[20:]);
        if (payout.named == 0) revert MalformedMarker();
    }

    /// @notice Uses up the smallest output that pays the script of `wanted` at least its value.
    /// @dev Taking the smallest serves as many redemptions of one script as any assignment could.
    /// @return found False if there is none.
    /// @return value What that output pays.
    function take(Payout memory payout, uint256 wanted) internal pure returns (bool found, uint64 value) {
        uint256[] memory keys = payout.outputs;
        assembly ("memory-safe") {
            // An excess this large would reach into the script's hash. A smaller key wraps around.
            let leastExcess := sub(shl(64, 1), and(wanted, 0xffffffffffffffff))
            let best := 0
            let end := add(add(keys, 32), shl(5, mload(keys)))
            for { let cursor := add(keys, 32) } lt(cursor, end) { cursor := add(cursor, 32) } {
                if lt(sub(mload(cursor), wanted), leastExcess) {
                    leastExcess := sub(mload(cursor), wanted)
                    best := cursor
                }
            }
            if best {
                found := true
                value := and(mload(best), 0xffffffffffffffff)
                mstore(best, 0)
            }
        }
    }

    /// @notice An output in one word: 192 bits of its script's hash, then its value.
    function outputKey(bytes32 scriptHash, uint64 value) internal pure returns (uint256) {
        return ((uint256(scriptHash) >> 64) << 64) | value;
    }

    /// @notice The count and position of the outputs of a transaction within the size limit.
    function outputs(bytes calldata rawTx) internal pure returns (uint256 count, uint256 position) {
        if (rawTx.length > MAX_TX_BYTES) revert TransactionTooLarge(rawTx.length, MAX_TX_BYTES);
        return BitcoinTx.outputs(rawTx);
    }

    /// @notice Reverts if tokens minted for `recipient` would be lost.
    function checkRecipient(address recipient) internal view {
        if (recipient == address(0) || recipient == address(this)) revert BadRecipient(recipient);
    }

    /// @notice Reverts unless just the lock time follows the outputs, and a marker with a role was among them.
    function _checkEnd(bytes calldata rawTx, uint256 position, bytes calldata marker) private pure {
        if (position + 4 != rawTx.length) revert BitcoinTx.MalformedTransaction();
        if (marker.length == 0) revert NoMarker();
        if (marker.length == 6) revert MalformedMarker();
    }

    /// @notice The body of a marker, which must be for this token on this chain.
    function _body(bytes calldata marker, uint256 length) private view returns (bytes calldata) {
        unchecked {
            if (marker.length != BODY_START + length || uint8(marker[1]) != marker.length - 2) revert MalformedMarker();
        }
        uint256 chainId;
        address token;
        assembly ("memory-safe") {
            chainId := shr(192, calldataload(add(marker.offset, 7)))
            token := shr(96, calldataload(add(marker.offset, 15)))
        }
        if (chainId != block.chainid) revert WrongChain(chainId);
        if (token != address(this)) revert WrongToken(token);
        return marker[BODY_START:];
    }

    /// @notice Returns `marker`, unless there was an earlier one.
    function _only(bytes calldata marker, bytes calldata earlier) private pure returns (bytes calldata) {
        if (earlier.length != 0) revert SeveralMarkers();
        return marker;
    }

    /// @notice Whether the script starts like a marker.
    function _isMarker(bytes calldata script) private pure returns (bool) {
        bytes32 start;
        assembly ("memory-safe") {
            start := calldataload(script.offset)
        }
        return bytes6(start) & MARKER_MASK == MARKER_PREFIX && script.length >= 6;
    }

    /// @notice The keccak of a script, without keeping a copy of it in memory.
    function _hash(bytes calldata script) private pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            let buffer := mload(0x40)
            calldatacopy(buffer, script.offset, script.length)
            hash := keccak256(buffer, script.length)
        }
    }
}
