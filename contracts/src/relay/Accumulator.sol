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

    /// @notice The digest that a proof leads to, and the slot that it names. If the proof has the wrong
    /// shape, the slot is one that no head has.
    function provenDigest(bytes32 blockHash, uint256 height, uint256 anchorHeight, bytes calldata proof)
        internal
        pure
        returns (uint160 value, uint256 slot)
    {
        assembly ("memory-safe") {
            mstore(0, blockHash)
            mstore(32, and(calldataload(add(proof.offset, STATE_HASH)), NODE_MASK))
            let size := and(shr(216, calldataload(proof.offset)), 0xffffffff)
            // What `digest` hashes, but for the root.
            value := mload(0x40)
            mstore(add(value, 32), and(calldataload(add(proof.offset, TIP_LEAF)), NODE_MASK))
            mstore(add(value, 64), size)
            // A height out of range makes the rest meaningless, but it ends all the same.
            slot := or(lt(height, anchorHeight), gt(height, size))
            size := add(sub(size, anchorHeight), 1)

            // Three numbers climb in one word, a bit a level. From bit 192, the bits in which index and size differ,
            // less the last: the leaf's peak is as tall as the highest. From bit 96, the size. From bit 5, the index,
            // which so names the scratch word that a node goes in.
            let path := sub(height, anchorHeight)
            path := or(shl(191, xor(path, size)), or(shl(96, size), shl(5, path)))
            let cursor := add(proof.offset, PATH_START)
            for {} shr(192, path) { path := shr(1, path) } {
                mstore(and(path, 32), and(keccak256(0, 64), NODE_MASK))
                mstore(and(not(path), 32), and(calldataload(cursor), NODE_MASK))
                cursor := add(cursor, NODE_SIZE)
            }
            mstore(32, and(keccak256(0, 64), NODE_MASK))
            mstore(0, and(calldataload(add(proof.offset, PREFIX)), NODE_MASK))
            // One later peak for each bit that the size has dropped.
            for { path := and(path, 0xffffffff0000000000000000) } path { path := and(path, sub(path, 1)) } {
                mstore(0, and(keccak256(0, 64), NODE_MASK))
                mstore(32, and(calldataload(cursor), NODE_MASK))
                cursor := add(cursor, NODE_SIZE)
            }
            slot := shl(8, or(slot, xor(cursor, add(proof.offset, proof.length))))
            slot := or(slot, byte(0, calldataload(proof.offset)))
            mstore(value, and(keccak256(0, 64), NODE_MASK))
            value := shr(96, keccak256(value, 96))
        }
    }

    /// @notice The digest that the chain had when the proven block was its tip.
    /// @dev The left siblings on a leaf's path are the peaks of that time. The proof must have been verified.
    function digestAt(bytes32 blockHash, uint256 height, uint256 anchorHeight, bytes calldata proof)
        internal
        pure
        returns (uint160)
    {
        unchecked {
            uint256 index = height - anchorHeight;
            bytes32 leaf = join(blockHash, _node(proof, STATE_HASH));
            bytes32 newestPeak = leaf;
            uint256 level;
            for (; (index >> level) & 1 == 1; ++level) {
                newestPeak = join(_node(proof, PATH_START + NODE_SIZE * level), newestPeak);
            }
            return digest(join(_foldEarlier(index, anchorHeight, level, proof), newestPeak), leaf, height);
        }
    }

    /// @notice Folds the prefix with the left siblings from the peak down to level `lowest`.
    function _foldEarlier(uint256 index, uint256 anchorHeight, uint256 lowest, bytes calldata proof)
        private
        pure
        returns (bytes32 root)
    {
        unchecked {
            uint256 size = uint32(bytes4(_node(proof, 1))) - anchorHeight + 1;
            uint256 level;
            while ((index ^ size) >> (level + 1) != 0) ++level;
            root = _node(proof, PREFIX);
            while (level > lowest) {
                --level;
                if ((index >> level) & 1 == 1) root = join(root, _node(proof, PATH_START + NODE_SIZE * level));
            }
        }
    }

    /// @notice The 20 bytes at `start` in a proof that has been verified.
    function _node(bytes calldata proof, uint256 start) private pure returns (bytes32 node) {
        assembly ("memory-safe") {
            node := and(calldataload(add(proof.offset, start)), NODE_MASK)
        }
    }
}
