// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Proofs for the append-only Merkle mountain range of headers.
/// @dev The root folds the peaks from the oldest to the newest, starting from zero, so that all the
/// peaks before any point are a single hash, the prefix.
///
/// A header proof is packed as: head slot (1 byte), tip height (4), tip leaf (32), the hash of the
/// block's state (32), prefix (32), the siblings up to the block's peak, the later peaks.
/// Index and size fix the length of both paths, so a leaf cannot pose as an inner node or move.
library Accumulator {
    uint256 private constant PATH_START = 101;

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
            node := keccak256(0, 64)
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
            tipLeaf := calldataload(add(proof.offset, 5))
            if iszero(or(lt(height, anchorHeight), gt(height, tipHeight))) {
                let index := sub(height, anchorHeight)
                let size := add(sub(tipHeight, anchorHeight), 1)
                mstore(0, blockHash)
                mstore(32, calldataload(add(proof.offset, 37)))
                // The leaf's peak is as tall as the highest bit in which index and size differ.
                let cursor := add(proof.offset, PATH_START)
                let span := 1
                for { let differ := shr(1, xor(index, size)) } iszero(gt(span, differ)) { span := add(span, span) } {
                    let side := shl(5, iszero(and(index, span)))
                    mstore(xor(side, 32), keccak256(0, 64))
                    mstore(side, calldataload(cursor))
                    cursor := add(cursor, 32)
                }
                mstore(32, keccak256(0, 64))
                mstore(0, calldataload(add(proof.offset, 69)))
                // One later peak for each lower bit of the size.
                for { let later := and(size, sub(span, 1)) } later { later := and(later, sub(later, 1)) } {
                    mstore(0, keccak256(0, 64))
                    mstore(32, calldataload(cursor))
                    cursor := add(cursor, 32)
                }
                root := keccak256(0, 64)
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
        bytes32 leaf = join(blockHash, bytes32(proof[37:]));
        bytes32 newestPeak = leaf;
        uint256 merged;
        for (; (index >> merged) & 1 == 1; ++merged) {
            newestPeak = join(bytes32(proof[PATH_START + 32 * merged:]), newestPeak);
        }
        uint256 level;
        while ((index ^ size) >> (level + 1) != 0) ++level;
        bytes32 root = bytes32(proof[69:]);
        while (level > merged) {
            --level;
            if ((index >> level) & 1 == 1) root = join(root, bytes32(proof[PATH_START + 32 * level:]));
        }
        return digest(join(root, newestPeak), leaf, height);
    }
}
