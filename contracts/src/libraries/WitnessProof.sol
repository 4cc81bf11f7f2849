// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinHeader} from "./BitcoinHeader.sol";
import {BitcoinTx} from "./BitcoinTx.sol";
import {RelayCall} from "./RelayCall.sol";
import {TxProof} from "./TxProof.sol";

/// @notice Proves a transaction's witness, which its txid does not cover, by the coinbase's commitment (BIP 141).
/// @dev A witness proof is packed as: coinbase length (3 bytes), reserved value (32), the coinbase's branch, the
/// branch in the tree of wtxids, the coinbase, and the witness. It has no index or depth of its own. Both branches
/// take those of the transaction's proof, which are the true ones, so no inner node can pose as a leaf.
///
/// A witness is each input's count of items and then its items, as a transaction serialises them. It is empty for a
/// transaction that has none.
library WitnessProof {
    uint256 private constant RESERVED_START = 3;
    uint256 private constant BRANCHES_START = 35;
    /// @dev OP_RETURN, a push of 36 bytes, and the tag of a commitment.
    bytes6 private constant COMMITMENT_PREFIX = 0x6a24aa21a9ed;

    /// @notice The witness proof is shorter than its fields say.
    error MalformedWitnessProof();
    /// @notice The block's coinbase commits to no witnesses.
    error NoWitnessCommitment();
    /// @notice The block commits to another witness. It commits to none for its coinbase.
    error WitnessNotInBlock();

    /// @notice `verifyTx`, which also returns the witness with which the transaction was mined.
    function verifyTx(
        IBitcoinRelay relay,
        bytes calldata rawTx,
        bytes calldata proof,
        bytes calldata witnessProof,
        uint32 confirmations
    ) internal view returns (bytes32 txid, bytes calldata witness) {
        txid = RelayCall.verifyTx(relay, rawTx, proof, confirmations);
        witness = open(rawTx, proof, witnessProof);
    }

    /// @notice Reverts unless the block of the proof's header commits to the witness, and returns that.
    /// @dev It proves nothing unless `rawTx` is also verified with this very `proof`.
    function open(bytes calldata rawTx, bytes calldata proof, bytes calldata witnessProof)
        internal
        view
        returns (bytes calldata witness)
    {
        bytes32 commitment = _provenCommitment(proof, witnessProof);
        witness = witnessProof[_coinbaseEnd(proof, witnessProof):];
        if (_commitmentTo(wtxid(rawTx, witness), proof, witnessProof) != commitment) revert WitnessNotInBlock();
    }

    /// @notice The items of one input's witness, in the order in which they are serialised.
    /// @dev An empty witness does not say how many inputs there are, so it has no items at any index.
    function stack(bytes calldata witness, uint256 inputIndex) internal pure returns (bytes[] memory items) {
        uint256 position;
        for (uint256 seen; witness.length != 0 && seen <= inputIndex; ++seen) {
            if (position == witness.length) revert BitcoinTx.NoSuchInput(inputIndex, seen);
            (items, position) = stackAt(witness, position);
        }
    }

    /// @notice The items of the input at `position`, and the position of the next. The first input is at zero.
    function stackAt(bytes calldata witness, uint256 position)
        internal
        pure
        returns (bytes[] memory items, uint256 next)
    {
        if (witness.length == 0) return (items, 0);
        uint256 count;
        (count, next) = BitcoinTx.varint(witness, position);
        if (count > witness.length) revert BitcoinTx.MalformedTransaction();
        items = new bytes[](count);
        for (uint256 i; i < count; ++i) {
            (uint256 length, uint256 start) = BitcoinTx.varint(witness, next);
            next = start + length;
            if (next > witness.length) revert BitcoinTx.MalformedTransaction();
            items[i] = witness[start:next];
        }
    }

    /// @notice The hash of a transaction with its witness.
    function wtxid(bytes calldata rawTx, bytes memory witness) internal pure returns (bytes32) {
        if (witness.length == 0) return _hash256(rawTx);
        bytes memory start = bytes.concat(rawTx[:4], hex"0001", rawTx[4:rawTx.length - 4]);
        return _hash256(bytes.concat(start, witness, rawTx[rawTx.length - 4:]));
    }

    /// @notice Reverts unless the witness proof has the coinbase of the proof's block, and returns its commitment.
    function _provenCommitment(bytes calldata proof, bytes calldata witnessProof) private view returns (bytes32) {
        uint256 end = _coinbaseEnd(proof, witnessProof);
        bytes calldata coinbase = witnessProof[end - uint24(bytes3(witnessProof)):end];
        end = BRANCHES_START + _branchLength(proof);
        bytes32 root = BitcoinHeader.merkleRoot(TxProof.blockHeader(proof));
        TxProof.checkCoinbase(root, witnessProof[BRANCHES_START:end], coinbase);
        return _lastCommitment(coinbase);
    }

    /// @notice What a coinbase would hold if this wtxid stood at the transaction's place.
    function _commitmentTo(bytes32 node, bytes calldata proof, bytes calldata witnessProof)
        private
        view
        returns (bytes32)
    {
        (uint32 index, bytes calldata branch) = TxProof.branchOf(proof);
        branch = witnessProof[BRANCHES_START + branch.length:BRANCHES_START + 2 * branch.length];
        (node,) = TxProof.climb(node, index, branch);
        return _hash256(bytes.concat(node, witnessProof[RESERVED_START:BRANCHES_START]));
    }

    /// @notice Bitcoin checks only the last output that looks like a commitment. A miner may write anything in others.
    function _lastCommitment(bytes calldata coinbase) private pure returns (bytes32 commitment) {
        bool found;
        (uint256 count, uint256 position) = BitcoinTx.outputs(coinbase);
        for (; count != 0; --count) {
            bytes calldata script;
            (, script, position) = BitcoinTx.outputAt(coinbase, position);
            if (script.length < 38 || bytes6(script) != COMMITMENT_PREFIX) continue;
            (found, commitment) = (true, bytes32(script[6:]));
        }
        if (!found) revert NoWitnessCommitment();
    }

    /// @notice Where the witness starts in a witness proof.
    function _coinbaseEnd(bytes calldata proof, bytes calldata witnessProof) private pure returns (uint256 end) {
        end = BRANCHES_START + 2 * _branchLength(proof) + uint24(bytes3(witnessProof));
        if (end > witnessProof.length) revert MalformedWitnessProof();
    }

    /// @notice The bytes of one branch in the proof's block.
    function _branchLength(bytes calldata proof) private pure returns (uint256) {
        (, bytes calldata branch) = TxProof.branchOf(proof);
        return branch.length;
    }

    /// @notice Bitcoin's double SHA-256, of memory.
    function _hash256(bytes memory content) private pure returns (bytes32) {
        return sha256(bytes.concat(sha256(content)));
    }
}
