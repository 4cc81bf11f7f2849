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
    uint256 private constant HEADER_START = 12;
    uint256 private constant BRANCH_START = 92;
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
        txid = BitcoinHash.hash256(rawTx);
        uint256 end = _checkBranches(txid, rawTx.length == 64, proof);
        assembly ("memory-safe") {
            height := shr(224, calldataload(proof.offset))
            header.offset := add(proof.offset, HEADER_START)
            header.length := 80
            headerProof.offset := add(proof.offset, end)
            headerProof.length := sub(proof.length, end)
        }
    }

    /// @notice Reverts unless the branches lead to the header's Merkle root, and returns where they end.
    /// @param ambiguous Whether the transaction could be an inner node.
    function _checkBranches(bytes32 txid, bool ambiguous, bytes calldata proof) private view returns (uint256 end) {
        uint256 fields;
        bytes calldata branch;
        assembly ("memory-safe") {
            fields := shr(160, calldataload(proof.offset))
            branch.offset := add(proof.offset, BRANCH_START)
            branch.length := and(shr(19, fields), 0x1fe0)
            end := add(BRANCH_START, branch.length)
            if and(fields, 0xffffff) { end := add(end, add(branch.length, and(fields, 0xffffff))) }
        }
        if (end > proof.length) revert MalformedProof();
        uint256 index = uint32(fields >> 32);
        if (index >> (branch.length >> 5) != 0) revert IndexOutOfRange(index, branch.length >> 5);

        (bytes32 root, bool parses) = _climb(txid, index, branch);
        if (root != _merkleRoot(proof)) revert NotInBlock();
        if (fields & 0xffffff != 0) _checkCoinbase(proof, branch.length, end);
        else if (ambiguous || parses) revert CoinbaseProofRequired();
    }

    /// @notice Reverts unless the first branch is followed by another of its length, and the coinbase at its foot.
    function _checkCoinbase(bytes calldata proof, uint256 branchLength, uint256 end) private view {
        uint256 start = BRANCH_START + branchLength;
        bytes calldata coinbase = proof[start + branchLength:end];
        // The 32 zero bytes of a coinbase's input keep it from being an inner node or from hiding a subtree.
        if (!BitcoinTx.isCoinbase(coinbase)) revert BadCoinbaseProof();
        bytes calldata branch = proof[start:start + branchLength];
        (bytes32 root,) = _climb(BitcoinHash.hash256(coinbase), 0, branch);
        if (root != _merkleRoot(proof)) revert BadCoinbaseProof();
    }

    /// @notice The Merkle root in the proof's header.
    function _merkleRoot(bytes calldata proof) private pure returns (bytes32 root) {
        assembly ("memory-safe") {
            root := calldataload(add(proof.offset, add(HEADER_START, 36)))
        }
    }

    /// @notice Hashes from a leaf to the root, noting whether any pair on the way parses as a transaction.
    function _climb(bytes32 leaf, uint256 index, bytes calldata branch)
        private
        view
        returns (bytes32 node, bool ambiguous)
    {
        uint256 findings;
        assembly ("memory-safe") {
            // Each hash lands in the scratch word where the next level needs it: bit 5 of `sides` says which.
            let sides := shl(5, index)
            mstore(and(sides, 32), leaf)
            let end := add(branch.offset, branch.length)
            for { let remaining := branch.length } remaining { remaining := sub(remaining, 32) } {
                mstore(and(not(sides), 32), calldataload(sub(end, remaining)))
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
                sides := shr(1, sides)
                // `hash256` has just worked at this call depth, so these can fail only for lack of
                // their 84 gas, which leaves too little for the next instruction.
                pop(staticcall(gas(), 2, 0, 64, 0, 32))
                pop(staticcall(gas(), 2, 0, 32, and(sides, 32), 32))
            }
            node := mload(and(sides, 32))
        }
        if (findings >= DUPLICATED) revert DuplicatedPosition();
        ambiguous = findings != 0;
    }
}
