// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {Freshness, IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {IHeaderRuns} from "../interfaces/IHeaderRuns.sol";
import {IReorgRelay} from "../interfaces/IReorgRelay.sol";
import {BitcoinHash} from "../libraries/BitcoinHash.sol";
import {TxProof} from "../libraries/TxProof.sol";
import {RequestBook} from "../requests/RequestBook.sol";
import {Accumulator} from "./Accumulator.sol";
import {ChainState} from "./ChainState.sol";
import {ReplicaPool} from "./ReplicaPool.sol";
import {Standing} from "./Standing.sol";

/// @notice The read side of the relay, which the trust modes share.
/// @dev The invariant: every block that a digest or a replica vouches for is in the best chain.
abstract contract Relay is IReorgRelay, IHeaderRuns, RequestBook, ReplicaPool, Standing {
    uint32 internal immutable ANCHOR_HEIGHT;

    /// @inheritdoc IBitcoinRelay
    bytes32 public genesisHash;
    ChainState private _anchor;

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize)
        RequestBook(msg.sender)
        ReplicaPool(poolSize)
    {
        ANCHOR_HEIGHT = anchorState.height();
        genesisHash = genesis;
        _anchor = anchorState;
        emit Committed(ANCHOR_HEIGHT, anchorState.blockHash);
    }

    /// @inheritdoc IBitcoinRelay
    function verifyTx(bytes calldata rawTx, bytes calldata proof, uint32 confirmations)
        public
        view
        returns (bytes32)
    {
        (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof) = TxProof.open(rawTx, proof);
        _verify(_hash(header), height, confirmations, headerProof);
        return txid;
    }

    /// @inheritdoc IFreshRelay
    function verifyTxFresh(bytes calldata rawTx, bytes calldata proof, uint32 confirmations, Freshness calldata demand)
        external
        view
        returns (bytes32 txid)
    {
        txid = verifyTx(rawTx, proof, confirmations);
        requireFresh(uint32(bytes4(proof)), confirmations, demand);
    }

    /// @inheritdoc IFreshRelay
    function startClock(uint32 height, uint32 confirmations) external {
        _startClock(_lastConfirming(height, confirmations));
    }

    /// @inheritdoc IBitcoinRelay
    function verifyHeader(uint32 height, uint32 confirmations, bytes calldata header, bytes calldata headerProof)
        external
        view
    {
        _verify(_hash(header), height, confirmations, headerProof);
    }

    /// @notice `verifyHeader` for less gas, as `RelayCall` calls it. After the selector come the height (4 bytes),
    /// the confirmations (4), the block's hash (32) and the header proof.
    /// @dev The number makes the selector low, so the dispatcher tries it early.
    function verifyBlock147() external view returns (bool) {
        uint32 height;
        uint32 confirmations;
        bytes32 blockHash;
        bytes calldata headerProof;
        assembly ("memory-safe") {
            if lt(calldatasize(), 44) { revert(0, 0) }
            height := shr(224, calldataload(4))
            confirmations := shr(224, calldataload(8))
            blockHash := calldataload(12)
            headerProof.offset := 44
            headerProof.length := sub(calldatasize(), 44)
        }
        _verify(blockHash, height, confirmations, headerProof);
        return true;
    }

    /// @inheritdoc IBitcoinRelay
    function readReplica(uint32 height, uint32 confirmations, bytes calldata header) external returns (bool hit) {
        hit = _replicaConfirms(_hash(header), height, confirmations);
        if (hit) emit ReplicaRead(height);
    }

    /// @inheritdoc IBitcoinRelay
    /// @dev The query is the height (4 bytes), the confirmations (4) and whether a replica would have answered (1).
    function requestHeader(
        uint32 height,
        uint32 confirmations,
        bool missedReplica,
        uint32 callbackGas,
        address payer,
        bytes calldata context
    ) external payable returns (uint64) {
        if (height < ANCHOR_HEIGHT) revert BelowAnchor(height, ANCHOR_HEIGHT);
        bool avoidable = missedReplica && _isBuried(height, confirmations);
        return _request(abi.encodePacked(height, confirmations, avoidable), callbackGas, payer, context);
    }

    /// @inheritdoc IHeaderRuns
    /// @dev The query is that of `requestHeader`, and then `wanted`.
    function requestHeaders(
        uint32 height,
        uint8 wanted,
        uint32 confirmations,
        bool missedReplicas,
        uint32 callbackGas,
        address payer,
        bytes calldata context
    ) external payable returns (uint64) {
        if (height < ANCHOR_HEIGHT + _depth(wanted)) revert BelowAnchor(height, ANCHOR_HEIGHT);
        bool avoidable = missedReplicas && _isBuried(height, confirmations);
        return _request(abi.encodePacked(height, confirmations, avoidable, wanted | 1), callbackGas, payer, context);
    }

    /// @inheritdoc IReorgRelay
    function keptSince(uint32 height, uint256 since) external view returns (bool) {
        return _keptSince(height, since);
    }

    /// @inheritdoc IBitcoinRelay
    function anchorHeight() external view returns (uint32) {
        return ANCHOR_HEIGHT;
    }

    /// @notice The block that the relay started from. Check it before you trust a deployment.
    function anchor() external view returns (ChainState memory) {
        return _anchor;
    }

    /// @notice True if the contract checks Bitcoin's rules itself, false if it trusts its owner.
    function checksProofOfWork() external pure virtual returns (bool);

    /// @inheritdoc IFreshRelay
    function tipAge() public view returns (uint256) {
        uint256 time = _tipTime();
        return time < block.timestamp ? block.timestamp - time : 0;
    }

    /// @inheritdoc IFreshRelay
    function tipWork() public view virtual returns (uint256);

    /// @inheritdoc IBitcoinRelay
    function tipHeight() public view virtual returns (uint32);

    /// @inheritdoc IFreshRelay
    function hasStood(uint32 height, uint32 blocks) public view virtual returns (bool);

    /// @inheritdoc IFreshRelay
    function requireFresh(uint32 height, uint32 confirmations, Freshness calldata demand) public view {
        uint32 last = _lastConfirming(height, confirmations);
        uint256 age = tipAge();
        if (age > demand.maxTipAge) revert TipTooOld(age, demand.maxTipAge);
        if (!hasStood(last, demand.minStanding)) revert NotSettled(last, demand.minStanding);
    }

    /// @notice Proves the headers that a request asks for.
    /// @dev The proof is the header and then its header proof. For a run of headers these are the highest one's,
    /// and before them come a byte whose bits, as in `wanted`, say which to replicate, and the lower headers.
    function _answer(bytes calldata query, bytes calldata proof, bool replicate)
        internal
        override
        returns (bytes memory)
    {
        uint256 offset;
        uint256 keep = 1;
        if (query.length > 9) {
            (offset, keep) = (80 * _depth(uint8(query[9])), uint8(proof[0]));
            proof = proof[1:];
        }
        bytes calldata headers = proof[:offset + 80];
        uint32 height = uint32(bytes4(query));
        bytes32 blockHash = _hash(headers[offset:]);
        _verify(blockHash, height, uint32(bytes4(query[4:])), proof[headers.length:]);
        while (true) {
            if (replicate && keep & 1 != 0) _keep(blockHash, height, uint32(bytes4(query[4:])));
            if (offset == 0) break;
            // Each lower header is proven by being the parent of the one above.
            blockHash = bytes32(headers[offset + 4:]);
            (offset, height, keep) = (offset - 80, height - 1, keep >> 1);
            if (_hash(headers[offset:offset + 80]) != blockHash) revert HeaderNotProven(height);
        }
        return headers;
    }

    /// @notice Stops every digest and replica from vouching for the blocks above `forkHeight`.
    function _removeAbove(uint32 forkHeight) internal {
        _noteReorg(forkHeight);
        _evictAbove(forkHeight, tipHeight());
        _lowerTo(forkHeight);
        emit Reorganized(forkHeight);
    }

    /// @notice Stops every digest from vouching for the blocks above `forkHeight`.
    function _lowerTo(uint32 forkHeight) internal virtual;

    /// @notice Replicates a block that has just been verified with these confirmations.
    function _keep(bytes32 blockHash, uint32 height, uint32 confirmations) internal virtual;

    /// @notice Whether a replica shows the block with enough confirmations.
    function _replicaConfirms(bytes32 blockHash, uint32 height, uint32 confirmations)
        internal
        view
        virtual
        returns (bool);

    /// @notice Reverts unless a proof, or failing that a replica, shows the block with enough confirmations.
    function _verify(bytes32 blockHash, uint32 height, uint32 confirmations, bytes calldata headerProof)
        internal
        view
        virtual;

    /// @notice Whether the digest that an `Accumulator` proof names vouches for the block.
    function _vouchesFor(bytes32 blockHash, uint32 height, bytes calldata proof) internal view virtual returns (bool);

    /// @notice Whether the tip gives enough confirmations.
    function _isBuried(uint32 height, uint32 confirmations) internal view virtual returns (bool);

    /// @notice The time of the tip.
    function _tipTime() internal view virtual returns (uint256);

    /// @notice Unpacks a block proof, which is a block hash (32 bytes), its height (4) and its `Accumulator`
    /// proof, and reverts unless it holds.
    function _proveBlock(bytes calldata blockProof) internal view returns (bytes32 blockHash, uint32 height) {
        (blockHash, height) = _blockOf(blockProof);
        if (!_vouchesFor(blockHash, height, blockProof[36:])) revert HeaderNotProven(height);
    }

    /// @notice Reverts unless a block proof holds, and returns the digest of the chain up to that block.
    function _proveBase(bytes calldata blockProof) internal view returns (uint160, uint32) {
        (bytes32 blockHash, uint32 height) = _proveBlock(blockProof);
        return (Accumulator.digestAt(blockHash, height, ANCHOR_HEIGHT, blockProof[36:]), height);
    }

    /// @notice The hash and the height that a block proof starts with.
    function _blockOf(bytes calldata blockProof) internal pure returns (bytes32 blockHash, uint32 height) {
        assembly ("memory-safe") {
            blockHash := calldataload(blockProof.offset)
            height := shr(224, calldataload(add(blockProof.offset, 32)))
        }
    }

    /// @notice The digest of the chain that holds the anchor alone.
    function _anchorDigest(ChainState memory anchorState) internal pure returns (uint160) {
        bytes32 leaf = anchorState.leaf();
        return Accumulator.digest(Accumulator.join(0, leaf), leaf, anchorState.height());
    }

    /// @notice The height of the block that gives the last of the confirmations. Reverts if the tip is lower.
    function _lastConfirming(uint32 height, uint32 confirmations) private view returns (uint32) {
        if (confirmations == 0) confirmations = 1;
        if (!_isBuried(height, confirmations)) _refuseShallow(height, confirmations);
        unchecked {
            return height + confirmations - 1;
        }
    }

    /// @notice Raises the error for a block that lacks confirmations.
    function _refuseShallow(uint256 height, uint32 confirmations) internal view {
        unchecked {
            uint256 next = uint256(tipHeight()) + 1;
            revert TooFewConfirmations(next > height ? next - height : 0, confirmations);
        }
    }

    /// @notice How far below its highest header a run of wanted headers reaches.
    function _depth(uint8 wanted) private pure returns (uint256 depth) {
        unchecked {
            while (wanted >> depth > 1) ++depth;
        }
    }

    /// @notice The block hash of an 80-byte header.
    function _hash(bytes calldata header) internal view returns (bytes32) {
        if (header.length != 80) revert BadHeaderLength(header.length);
        return BitcoinHash.hash256(header);
    }
}
