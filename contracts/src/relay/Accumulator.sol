// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev Keeps the first 20 bytes of a word. Every hash in the accumulator is cut to them.
uint256 constant NODE_MASK = 0xffffffffffffffffffffffffffffffffffffffff000000000000000000000000;

/// @notice Proofs for the append-only Merkle mountain range of headers.
/// @dev The root folds the peaks from the oldest to the newest, starting from zero, so that all the
/// peaks before any point are a single hash, the prefix.
///
/// Nodes are as wide as a head's digest, 160 bits, and for the same reason: see `Head`. They are hashed
/// as words, padded with zeros.
///
/// A header proof is packed as: head slot (1 byte), tip height (4), then 20 bytes each: the tip's leaf,
/// the hash of the block's state, the prefix, the siblings up to the block's peak, the later peaks.
/// Index and size fix the length of both paths, so a leaf cannot pose as an inner node or move.
library Accumulator {
    uint256 private constant NODE_SIZE = 20;
    uint256 private constant TIP_LEAF = 5;
    uint256 private constant STATE_HASH = 25;
    uint256 private constant PREFIX = 45;
    uint256 private constant PATH_START = 65;

    /// @notice The digest that a head stores.
    function digest(bytes32 root, bytes32 tipLeaf, uint256 tipHeight) internal pure returns (uint160 value) {
        assembly ("memory-safe") {
            let buffer := mload(0x40)
            mstore(buffer, root)
            mstore(add(buffer, 32), tipLeaf)
            mstore(add(buffer, 64), tipHeight)
            value := shr(96, keccak256(buffer, 96))
        }
    }

    /// @notice The parent of two nodes.
    function join(bytes32 left, bytes32 right) internal pure returns (bytes32 node) {
        assembly ("memory-safe") {
            mstore(0, left)
            mstore(32, right)
            node := and(keccak256(0, 64), NODE_MASK)
        }
    }

    /// @notice The digest that a proof leads to, and whether the proof has the right shape.
    function provenDigest(bytes32 blockHash, uint256 height, uint256 anchorHeight, bytes calldata proof)
        internal
        pure
        returns (uint160 value, bool wellFormed)
    {
        bytes32 root;
        bytes32 tipLeaf;
        uint256 tipHeight;
        assembly ("memory-safe") {
            tipHeight := and(shr(216, calldataload(proof.offset)), 0xffffffff)
            tipLeaf := and(calldataload(add(proof.offset, TIP_LEAF)), NODE_MASK)
            if iszero(or(lt(height, anchorHeight), gt(height, tipHeight))) {
                let index := sub(height, anchorHeight)
                let size := add(sub(tipHeight, anchorHeight), 1)
                mstore(0, blockHash)
                mstore(32, and(calldataload(add(proof.offset, STATE_HASH)), NODE_MASK))
                // The leaf's peak is as tall as the highest bit in which index and size differ.
                let cursor := add(proof.offset, PATH_START)
                let span := 1
                for { let differ := shr(1, xor(index, size)) } iszero(gt(span, differ)) { span := add(span, span) } {
                    let side := shl(5, iszero(and(index, span)))
                    mstore(xor(side, 32), and(keccak256(0, 64), NODE_MASK))
                    mstore(side, and(calldataload(cursor), NODE_MASK))
                    cursor := add(cursor, NODE_SIZE)
                }
                mstore(32, and(keccak256(0, 64), NODE_MASK))
                mstore(0, and(calldataload(add(proof.offset, PREFIX)), NODE_MASK))
                // One later peak for each lower bit of the size.
                for { let later := and(size, sub(span, 1)) } later { later := and(later, sub(later, 1)) } {
                    mstore(0, and(keccak256(0, 64), NODE_MASK))
                    mstore(32, and(calldataload(cursor), NODE_MASK))
                    cursor := add(cursor, NODE_SIZE)
                }
                root := and(keccak256(0, 64), NODE_MASK)
                wellFormed := eq(cursor, add(proof.offset, proof.length))
            }
        }
        value = digest(root, tipLeaf, tipHeight);
    }

    /// @notice The digest that the chain had when the proven block was its tip.
    /// @dev The left siblings on a leaf's path are the peaks of that time. The proof must have been verified.
    function digestAt(bytes32 blockHash, uint256 height, uint256 anchorHeight, bytes calldata proof)
        internal
        pure
        returns (uint160)
    {
        uint256 index = height - anchorHeight;
        uint256 size = uint32(bytes4(proof[1:])) - anchorHeight + 1;
        bytes32 leaf = join(blockHash, bytes20(proof[STATE_HASH:]));
        bytes32 newestPeak = leaf;
        uint256 merged;
        for (; (index >> merged) & 1 == 1; ++merged) {
            newestPeak = join(bytes20(proof[PATH_START + NODE_SIZE * merged:]), newestPeak);
        }
        uint256 level;
        while ((index ^ size) >> (level + 1) != 0) ++level;
        bytes32 root = bytes20(proof[PREFIX:]);
        while (level > merged) {
            --level;
            if ((index >> level) & 1 == 1) root = join(root, bytes20(proof[PATH_START + NODE_SIZE * level:]));
        }
        return digest(join(root, newestPeak), leaf, height);
    }
}
