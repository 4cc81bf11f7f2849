// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {Freshness, IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {IHeaderRuns} from "../interfaces/IHeaderRuns.sol";
import {BitcoinHash} from "../libraries/BitcoinHash.sol";
import {TxProof} from "../libraries/TxProof.sol";
import {RequestBook} from "../requests/RequestBook.sol";
import {Accumulator} from "./Accumulator.sol";
import {ChainState} from "./ChainState.sol";
import {Head, Heads} from "./Head.sol";
import {ReplicaPool} from "./ReplicaPool.sol";
import {Standing} from "./Standing.sol";

/// @notice The read side of the relay, which the trust modes share.
/// @dev Commits alternate between head slots 0 and 1, so a proof outlives the next commit. The
/// invariant: every block that a head or a replica vouches for is in the best chain.
abstract contract Relay is IFreshRelay, IHeaderRuns, RequestBook, ReplicaPool, Standing {
    uint256 internal constant HEAD_SLOTS = 5;

    uint32 internal immutable ANCHOR_HEIGHT;
    address private immutable FIRST_OWNER;

    /// @inheritdoc IBitcoinRelay
    bytes32 public genesisHash;
    Head[HEAD_SLOTS] internal _heads;
    ChainState private _anchor;

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize)
        RequestBook(msg.sender)
        ReplicaPool(poolSize)
    {
        FIRST_OWNER = msg.sender;
        ANCHOR_HEIGHT = anchorState.height();
        genesisHash = genesis;
        _anchor = anchorState;
        bytes32 leaf = anchorState.leaf();
        uint160 digest = Accumulator.digest(Accumulator.join(0, leaf), leaf, ANCHOR_HEIGHT);
        _heads[0] = Heads.make(digest, ANCHOR_HEIGHT, anchorState.newTimes, 0);
        _heads[1] = Heads.make(digest, ANCHOR_HEIGHT, anchorState.newTimes, type(uint8).max - 1);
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

    /// @inheritdoc IBitcoinRelay
    function readReplica(uint32 height, uint32 confirmations, bytes calldata header) external virtual returns (bool hit) {
        hit = _isReplicated(_hash(header), height) && _isBuried(height, confirmations);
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

    /// @inheritdoc IBitcoinRelay
    function anchorHeight() external view returns (uint32) {
        return ANCHOR_HEIGHT;
    }

    /// @notice The block that the relay started from. Check it before you trust a deployment.
    function anchor() external view returns (ChainState memory) {
        return _anchor;
    }

    /// @notice The stored heads, from which relayers and providers learn the contract's state.
    /// @dev Each shows a ceiling of the best chain's work where it stores a time.
    function heads() external view returns (Head[HEAD_SLOTS] memory shown) {
        uint256 ceiling = Heads.workCeiling(tipWork());
        for (uint256 slot; slot < HEAD_SLOTS; ++slot) {
            shown[slot] = _heads[slot].showing(ceiling);
        }
    }

    /// @notice True if the contract checks Bitcoin's rules itself, false if it trusts its owner.
    function checksProofOfWork() external pure virtual returns (bool);

    /// @inheritdoc IBitcoinRelay
    function tipHeight() public view virtual returns (uint32) {
        (uint32 even, uint32 odd) = (_heads[0].height(), _heads[1].height());
        return even > odd ? even : odd;
    }

    /// @inheritdoc IFreshRelay
    function tipAge() public view virtual returns (uint256) {
        (Head latest,) = _recentHeads();
        uint256 time = latest.time();
        return time < block.timestamp ? block.timestamp - time : 0;
    }

    /// @inheritdoc IFreshRelay
    function tipWork() public view virtual returns (uint256);

    /// @inheritdoc IFreshRelay
    /// @dev A reorg lowers the heads, so each shows a part of the best chain that has stood since it was made.
    function hasStood(uint32 height, uint32 blocks) public view virtual returns (bool) {
        if (blocks > block.number) return false;
        uint256 then = block.number - blocks;
        for (uint256 slot; slot < HEAD_SLOTS; ++slot) {
            Head head = _heads[slot];
            if (head.digest() != 0 && head.height() >= height && head.madeIn() <= then) return true;
        }
        return _recalls(height, then);
    }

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
        virtual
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
            if (replicate && keep & 1 != 0) _replicate(blockHash, height);
            if (offset == 0) break;
            // Each lower header is proven by being the parent of the one above.
            blockHash = bytes32(headers[offset + 4:]);
            (offset, height, keep) = (offset - 80, height - 1, keep >> 1);
            if (_hash(headers[offset:offset + 80]) != blockHash) revert HeaderNotProven(height);
        }
        return headers;
    }

    /// @notice Whether the head that a proof names vouches for the block, and that head.
    function _prove(bytes32 blockHash, uint32 height, bytes calldata headerProof)
        internal
        view
        returns (bool proven, Head head)
    {
        (uint160 digest, uint256 slot) = Accumulator.provenDigest(blockHash, height, ANCHOR_HEIGHT, headerProof);
        if (slot < HEAD_SLOTS) {
            head = _heads[slot];
            proven = head.digest() == digest && height <= head.height();
        }
    }

    /// @notice Stops every head and replica from vouching for the blocks above `forkHeight`.
    function _removeAbove(uint32 forkHeight) internal virtual {
        _noteReorg(forkHeight);
        _evictAbove(forkHeight, tipHeight());
        for (uint256 slot; slot < HEAD_SLOTS; ++slot) {
            if (_heads[slot].height() > forkHeight) _heads[slot] = _heads[slot].lowerTo(forkHeight);
        }
        emit Reorganized(forkHeight);
    }

    /// @notice Stores the newest head.
    function _commit(Head head, bytes32 blockHash) internal {
        _heads[head.sequence() & 1] = head;
        emit Committed(head.height(), blockHash);
    }

    /// @notice The last two heads.
    function _recentHeads() internal view returns (Head latest, Head previous) {
        (Head even, Head odd) = (_heads[0], _heads[1]);
        return odd.follows(even, 1) ? (odd, even) : (even, odd);
    }

    /// @notice Whether the owner is calling, given either recent head.
    function _isOwner(Head recent) internal view returns (bool) {
        return msg.sender == (recent.handedOver() ? owner() : FIRST_OWNER);
    }

    /// @notice Moves ownership, and notes in both recent heads that the first owner no longer counts.
    function _transferOwnership(address newOwner) internal override {
        if (owner() != address(0)) {
            (_heads[0], _heads[1]) = (_heads[0].markHandedOver(), _heads[1].markHandedOver());
        }
        super._transferOwnership(newOwner);
    }

    /// @notice Reverts unless a proof, or failing that a replica, shows the block with enough confirmations.
    function _verify(bytes32 blockHash, uint32 height, uint32 confirmations, bytes calldata headerProof)
        internal
        view
        virtual
    {
        if (headerProof.length == 0) {
            if (!_isReplicated(blockHash, height)) revert NotReplicated(height);
        } else {
            (bool proven, Head head) = _prove(blockHash, height, headerProof);
            if (proven) {
                if (_buries(head, height, confirmations)) return;
            } else if (!_isReplicated(blockHash, height)) {
                revert HeaderNotProven(height);
            }
        }
        if (!_isBuried(height, confirmations)) _refuseShallow(height, confirmations);
    }

    /// @notice Whether the tip gives enough confirmations. Either head may show it; one is often enough.
    function _isBuried(uint32 height, uint32 confirmations) internal view virtual returns (bool) {
        return _buries(_heads[0], height, confirmations) || _buries(_heads[1], height, confirmations);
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
    function _refuseShallow(uint256 height, uint32 confirmations) private view {
        unchecked {
            uint256 next = uint256(tipHeight()) + 1;
            revert TooFewConfirmations(next > height ? next - height : 0, confirmations);
        }
    }

    /// @notice Whether this head alone gives enough confirmations.
    function _buries(Head head, uint256 height, uint256 confirmations) internal pure returns (bool) {
        unchecked {
            return height + confirmations <= uint256(head.height()) + 1;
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
