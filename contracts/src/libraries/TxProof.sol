// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BitcoinHash} from "./BitcoinHash.sol";
import {BitcoinHeader} from "./BitcoinHeader.sol";
import {BitcoinTx} from "./BitcoinTx.sol";

/// @notice Checks that a transaction is in the block of a given header.
/// @dev A proof is packed, since ABI padding would cost about 2,000 gas: height (4 bytes), index (4),
/// depth (1), coinbase length (3), header (80), branch (32 a level, leaf first), then, if the coinbase
/// length is not zero, the coinbase's branch and the coinbase, and last the optional header proof.
///
/// A 64-byte transaction hashes like an inner node, so either can pose as the other. A proof is
/// refused if the transaction is 64 bytes long or a node on its branch parses as a transaction, unless
/// a coinbase proof of the same depth pins the height of the tree.
library TxProof {
    uint256 private constant HEADER_START = 12;
    uint256 private constant ROOT_START = 48;
    uint256 private constant BRANCH_START = 92;
    /// @dev A climb's findings have bit 0 set if a node parses as a transaction, and this one for a padding copy.
    uint256 private constant DUPLICATED = 2;

    /// @notice The proof is shorter than its own fields say.
    error MalformedProof();
    /// @notice The index does not fit in a tree of this depth.
    error IndexOutOfRange(uint256 index, uint256 depth);
    /// @notice The position is the copy that pads an odd level of the tree.
    error DuplicatedPosition();
    /// @notice The branch does not lead from the transaction to the header's Merkle root.
    error NotInBlock();
    /// @notice A node could be a transaction, or the reverse. Add the coinbase proof.
    error CoinbaseProofRequired();
    /// @notice The coinbase proof does not prove this block's coinbase at the same depth.
    error BadCoinbaseProof();

    /// @notice Reverts unless `rawTx` is in the block of the proof's header.
    /// @dev The header is still only a claim: the relay must confirm it at `height`.
    function open(bytes calldata rawTx, bytes calldata proof)
        internal
        view
        returns (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof)
    {
        // `BitcoinHash.hash256(rawTx)`, without the call.
        assembly ("memory-safe") {
            calldatacopy(mload(0x40), rawTx.offset, rawTx.length)
            let first := staticcall(gas(), 2, mload(0x40), rawTx.length, 0, 32)
            if iszero(and(first, staticcall(gas(), 2, 0, 32, 0, 32))) { revert(0, 0) }
            txid := mload(0)
        }
        uint256 end = _checkBranches(txid, rawTx.length == 64, proof);
        assembly ("memory-safe") {
            height := shr(224, calldataload(proof.offset))
            header.offset := add(proof.offset, HEADER_START)
            header.length := 80
            headerProof.offset := end
            headerProof.length := sub(add(proof.offset, proof.length), end)
        }
    }

    /// @notice The height of a proof's block. Trust it once the same proof has verified.
    function blockHeight(bytes calldata proof) internal pure returns (uint32) {
        _requireWhole(proof);
        return uint32(bytes4(proof));
    }

    /// @notice The time of a proof's block; see `BitcoinHeader.time`. Trust it once the same proof has verified.
    function blockTime(bytes calldata proof) internal pure returns (uint32) {
        return BitcoinHeader.time(blockHeader(proof));
    }

    /// @notice The header of a proof's block. Trust it once the same proof has verified.
    function blockHeader(bytes calldata proof) internal pure returns (bytes calldata) {
        _requireWhole(proof);
        return proof[HEADER_START:BRANCH_START];
    }

    /// @notice The transaction's place in its block and its branch, of a proof that `open` has taken.
    function branchOf(bytes calldata proof) internal pure returns (uint32 index, bytes calldata branch) {
        return (uint32(bytes4(proof[4:])), proof[BRANCH_START:BRANCH_START + 32 * uint256(uint8(proof[8]))]);
    }

    /// @notice The node that a branch of whole words leads to from the leaf at `index`.
    /// @dev Make the leaf or the header's hash with `BitcoinHash` first, in the same call; see `_climb`.
    /// @return node The root, if the branch is whole.
    /// @return doubtful Whether a node on the way parses as a transaction, or is the copy that pads a level.
    function climb(bytes32 leaf, uint32 index, bytes calldata branch)
        internal
        view
        returns (bytes32 node, bool doubtful)
    {
        uint256 start;
        assembly ("memory-safe") {
            start := branch.offset
        }
        uint256 findings;
        (node, findings) = _climb(leaf, uint256(index) << 5, start, start + branch.length);
        doubtful = findings != 0;
    }

    /// @notice Reverts unless the branch leads from a coinbase, as the first leaf, to the root.
    function checkCoinbase(bytes32 root, bytes calldata branch, bytes calldata coinbase) internal view {
        // The 32 zero bytes of a coinbase's input keep it from being an inner node or from hiding a subtree.
        if (!BitcoinTx.isCoinbase(coinbase)) revert BadCoinbaseProof();
        (bytes32 reached,) = climb(BitcoinHash.hash256(coinbase), 0, branch);
        if (reached != root) revert BadCoinbaseProof();
    }

    /// @notice A joined proof of `TxBatch` starts with 0xff, and has no height or header of its own.
    function _requireWhole(bytes calldata proof) private pure {
        if (proof.length < BRANCH_START || proof[0] == 0xff) revert MalformedProof();
    }

    /// @notice Reverts unless the branches lead to the header's Merkle root. Returns where in calldata they end.
    /// @param ambiguous Whether the transaction could be an inner node.
    function _checkBranches(bytes32 txid, bool ambiguous, bytes calldata proof) private view returns (uint256 end) {
        uint256 fields;
        uint256 start;
        assembly ("memory-safe") {
            fields := shr(160, calldataload(proof.offset))
            start := add(proof.offset, BRANCH_START)
            end := add(start, and(shr(19, fields), 0x1fe0))
        }
        // Reading past a short proof is harmless, since it is refused below.
        (bytes32 root, uint256 findings) = _climb(txid, (fields >> 27) & 0x1fffffffe0, start, end);

        // Nearly every proof is sound and has no coinbase, and pays for one test of all that `_examine` tells apart.
        uint256 unusual;
        assembly ("memory-safe") {
            findings := or(findings, ambiguous)
            unusual := or(findings, xor(root, calldataload(add(proof.offset, ROOT_START))))
            unusual := or(unusual, or(and(fields, 0xffffff), gt(end, add(proof.offset, proof.length))))
            unusual := or(unusual, shr(byte(28, fields), and(shr(32, fields), 0xffffffff)))
        }
        if (unusual != 0) end = _examine(root, findings, proof);
    }

    /// @notice Names a proof's fault, or checks its coinbase and returns where in calldata that ends.
    /// @param root Where the transaction's branch led, and `findings` what was on the way.
    function _examine(bytes32 root, uint256 findings, bytes calldata proof) private view returns (uint256 end) {
        if (proof.length < BRANCH_START) revert MalformedProof();
        uint256 depth = uint8(proof[8]);
        uint256 coinbaseLength = uint24(bytes3(proof[9:]));
        uint256 length = BRANCH_START + 32 * depth + (coinbaseLength == 0 ? 0 : 32 * depth + coinbaseLength);
        if (length > proof.length) revert MalformedProof();
        if (uint32(bytes4(proof[4:])) >> depth != 0) revert IndexOutOfRange(uint32(bytes4(proof[4:])), depth);
        if (findings & DUPLICATED != 0) revert DuplicatedPosition();
        if (root != bytes32(proof[ROOT_START:])) revert NotInBlock();
        if (coinbaseLength == 0) revert CoinbaseProofRequired();
        _checkCarriedCoinbase(root, proof[BRANCH_START + 32 * depth:length], 32 * depth);
        assembly ("memory-safe") {
            end := add(proof.offset, length)
        }
    }

    /// @notice `checkCoinbase`, of a branch of this length and the coinbase that follows it.
    function _checkCarriedCoinbase(bytes32 root, bytes calldata carried, uint256 branchLength) private view {
        checkCoinbase(root, carried[:branchLength], carried[branchLength:]);
    }

    /// @notice Hashes from a leaf to the root, along the siblings in calldata from `cursor` to `end`.
    /// @param sides The leaf's index times 32. Each hash lands in the scratch word where the next level needs it,
    /// and bit 5 says which.
    function _climb(bytes32 leaf, uint256 sides, uint256 cursor, uint256 end)
        private
        view
        returns (bytes32 node, uint256 findings)
    {
        assembly ("memory-safe") {
            mstore(and(sides, 32), leaf)
            for {} lt(cursor, end) { cursor := add(cursor, 32) } {
                mstore(and(not(sides), 32), calldataload(cursor))
                if or(eq(mload(0), mload(32)), eq(byte(4, mload(0)), 1)) {
                    // The words are read in other ways here, so that the common path keeps nothing on the stack.
                    if and(shr(5, sides), eq(keccak256(0, 32), keccak256(32, 32))) {
                        findings := or(findings, DUPLICATED)
                    }
                    // 64 bytes hold exactly one input and one output, whose two scripts total four bytes.
                    let rest := mload(31)
                    let script := byte(10, rest)
                    if and(and(eq(byte(0, mload(4)), 1), lt(script, 5)), eq(byte(add(15, script), rest), 1)) {
                        findings := or(findings, eq(byte(add(24, script), rest), sub(4, script)))
                    }
                }
                // A hash has just worked at this call depth, so these calls return 1. They can fail only for
                // lack of their 84 gas, which leaves too little for the next instruction.
                sides := shr(staticcall(gas(), 2, 0, 64, 0, 32), sides)
                pop(staticcall(gas(), 2, 0, 32, and(sides, 32), 32))
            }
            node := mload(and(sides, 32))
        }
    }
}
