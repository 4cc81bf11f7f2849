// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BitcoinHash} from "./BitcoinHash.sol";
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
    uint256 private constant BRANCH_START = 92;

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
        uint256 index;
        uint256 coinbaseLength;
        uint256 end;
        bytes32 merkleRoot;
        bytes calldata branch;
        assembly ("memory-safe") {
            let fields := calldataload(proof.offset)
            height := shr(224, fields)
            index := and(shr(192, fields), 0xffffffff)
            coinbaseLength := and(shr(160, fields), 0xffffff)
            header.offset := add(proof.offset, 12)
            header.length := 80
            merkleRoot := calldataload(add(proof.offset, 48))
            branch.offset := add(proof.offset, BRANCH_START)
            branch.length := shl(5, byte(8, fields))
            end := add(BRANCH_START, branch.length)
            if coinbaseLength { end := add(end, add(branch.length, coinbaseLength)) }
            headerProof.offset := add(proof.offset, end)
            headerProof.length := sub(proof.length, end)
        }
        if (end > proof.length) revert MalformedProof();
        if (index >> (branch.length >> 5) != 0) revert IndexOutOfRange(index, branch.length >> 5);

        txid = BitcoinHash.hash256(rawTx);
        (bytes32 root, bool ambiguous) = _climb(txid, index, branch);
        if (root != merkleRoot) revert NotInBlock();
        if (coinbaseLength != 0) _checkCoinbase(proof[BRANCH_START + branch.length:end], branch.length, root);
        else if (ambiguous || rawTx.length == 64) revert CoinbaseProofRequired();
    }

    /// @notice Reverts unless `part` is a branch of `branchLength` bytes and the coinbase at its foot.
    function _checkCoinbase(bytes calldata part, uint256 branchLength, bytes32 merkleRoot) private view {
        bytes calldata coinbase = part[branchLength:];
        // The 32 zero bytes of a coinbase's input keep it from being an inner node or from hiding a subtree.
        if (!BitcoinTx.isCoinbase(coinbase)) revert BadCoinbaseProof();
        (bytes32 root,) = _climb(BitcoinHash.hash256(coinbase), 0, part[:branchLength]);
        if (root != merkleRoot) revert BadCoinbaseProof();
    }

    /// @notice Hashes from a leaf to the root, noting whether any pair on the way parses as a transaction.
    function _climb(bytes32 leaf, uint256 index, bytes calldata branch)
        private
        view
        returns (bytes32 node, bool ambiguous)
    {
        bool duplicated;
        assembly ("memory-safe") {
            node := leaf
            let hashed := 1
            let end := add(branch.offset, branch.length)
            for { let cursor := branch.offset } lt(cursor, end) { cursor := add(cursor, 32) } {
                let sibling := calldataload(cursor)
                let side := shl(5, and(index, 1))
                mstore(side, node)
                mstore(xor(side, 32), sibling)
                duplicated := or(duplicated, and(index, eq(sibling, node)))
                // 64 bytes hold exactly one input and one output, whose two scripts total four bytes.
                if eq(byte(4, mload(0)), 1) {
                    let right := mload(32)
                    let inputScript := byte(9, right)
                    if and(lt(inputScript, 5), eq(byte(add(14, inputScript), right), 1)) {
                        ambiguous := or(ambiguous, eq(byte(add(23, inputScript), right), sub(4, inputScript)))
                    }
                }
                hashed := and(hashed, staticcall(gas(), 2, 0, 64, 0, 32))
                hashed := and(hashed, staticcall(gas(), 2, 0, 32, 0, 32))
                node := mload(0)
                index := shr(1, index)
            }
            if iszero(hashed) { revert(0, 0) }
        }
        if (duplicated) revert DuplicatedPosition();
    }
}
