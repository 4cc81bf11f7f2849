// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinHash} from "./BitcoinHash.sol";
import {RelayCall} from "./RelayCall.sol";
import {TxProof} from "./TxProof.sol";

/// @notice Verifies several transactions in one call, against any deployment of the relay.
/// @dev Each proof is an ordinary one, or is joined to an earlier proof of the same block. A joined proof is packed
/// as: 0xff, the earlier proof's place in the batch (2 bytes), the index (4), and the start of the branch. It climbs
/// only until it reaches the sibling that the earlier branch has at that level.
///
/// A verified branch is as deep as its tree, so each of its siblings is a true node at a known level. A joined branch
/// therefore starts at a true leaf, and needs no test for nodes that pose as transactions.
library TxBatch {
    /// @dev No block's height starts with this byte.
    uint256 private constant JOINED = 0xff;
    uint256 private constant INDEX_START = 3;
    uint256 private constant BRANCH_START = 7;

    /// @notice Each transaction needs one proof.
    error ProofCountMismatch(uint256 transactions, uint256 proofs);
    /// @notice The proof at this place in the batch does not lead to a node of an earlier one.
    error NotJoined(uint256 place);

    /// @notice Reverts unless every transaction is in the best chain with enough confirmations.
    /// @dev A batch may name a transaction twice. Guard against replay by txid, one transaction after another.
    function verify(IBitcoinRelay relay, bytes[] calldata rawTxs, bytes[] calldata proofs, uint32 confirmations)
        internal
        view
        returns (bytes32[] memory txids)
    {
        if (rawTxs.length != proofs.length) revert ProofCountMismatch(rawTxs.length, proofs.length);
        txids = new bytes32[](rawTxs.length);
        for (uint256 place; place < rawTxs.length; ++place) {
            bytes calldata proof = proofs[place];
            bytes32 txid;
            if (_isJoined(proof)) txid = _join(rawTxs[place], proofs, place);
            else txid = RelayCall.verifyTx(relay, rawTxs[place], proof, confirmations);
            // `txids[place] = txid`, without the bounds check.
            assembly ("memory-safe") {
                mstore(add(add(txids, 32), shl(5, place)), txid)
            }
        }
    }

    /// @notice In a batch that has verified, the ordinary proof that has the block of the transaction at `place`.
    /// Give it to `TxProof.blockHeight` or `blockTime`. Its index and its branch may be another transaction's.
    function wholeProof(bytes[] calldata proofs, uint256 place) internal pure returns (bytes calldata proof) {
        for (proof = proofs[place]; _isJoined(proof); proof = proofs[place]) {
            place = _earlier(proof, place);
        }
    }

    /// @notice Reverts unless a joined proof leads to a sibling in an earlier branch, and returns the txid.
    function _join(bytes calldata rawTx, bytes[] calldata proofs, uint256 place) private view returns (bytes32 txid) {
        txid = BitcoinHash.hash256(rawTx);
        bytes calldata branch = proofs[place];
        bytes calldata known = _branchOf(proofs[_earlier(branch, place)]);
        uint32 index = uint32(bytes4(branch[INDEX_START:]));
        branch = branch[BRANCH_START:];
        if (branch.length >= known.length) revert NotJoined(place);
        (bytes32 node,) = TxProof.climb(txid, index, branch);
        if (node != bytes32(known[branch.length:])) revert NotJoined(place);
    }

    /// @notice The place that a joined proof names. Reverts unless that is earlier, and the proof has whole words.
    function _earlier(bytes calldata proof, uint256 place) private pure returns (uint256 earlier) {
        if (proof.length % 32 != BRANCH_START) revert NotJoined(place);
        earlier = uint16(bytes2(proof[1:]));
        if (earlier >= place) revert NotJoined(place);
    }

    /// @notice The siblings that a proof of either kind has shown.
    function _branchOf(bytes calldata proof) private pure returns (bytes calldata branch) {
        if (_isJoined(proof)) return proof[BRANCH_START:];
        (, branch) = TxProof.branchOf(proof);
    }

    /// @notice Whether a proof leans on an earlier one.
    function _isJoined(bytes calldata proof) private pure returns (bool joined) {
        // An empty proof is refused as either kind.
        assembly ("memory-safe") {
            joined := eq(byte(0, calldataload(proof.offset)), JOINED)
        }
    }
}
