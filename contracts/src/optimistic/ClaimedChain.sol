// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {Accumulator} from "../relay/Accumulator.sol";
import {ChainState} from "../relay/ChainState.sol";
import {Difficulty, Rules} from "../relay/Difficulty.sol";
import {NetworkRules} from "../relay/NetworkRules.sol";
import {Relay} from "../relay/Relay.sol";
import {Claim, Claims} from "./Claim.sol";
import {Confirmations} from "./Confirmations.sol";

/// @notice What the contract has checked of one difficulty period. No claim can change it.
/// @param checkpoint The digest at the period's first block, or at the anchor in the anchor's period.
/// @param bitsAndStart The bits and the time of that first block, as in `ChainState`.
/// @param workBefore The chainwork below the first block. It wraps below zero in the anchor's period.
struct Period {
    uint160 checkpoint;
    uint64 bitsAndStart;
    uint256 workBefore;
}

/// @notice The optimistic relay's chain, and how it is read. A digest may be false if nobody watched, so
/// every read checks its confirmations' work against targets that the contract has computed itself.
/// @dev Claims go round a ring of three: one that may be pending, the tip, and the tip before, so that a proof
/// outlives the next claim. Only the latest can be pending.
///
/// A header proof is an `Accumulator` proof and its `Confirmations`. Slot 3 names the checkpoint at the proof's tip.
/// A replica has the confirmations that were checked in place of its fingerprint's 28th byte.
abstract contract ClaimedChain is Relay, NetworkRules {
    uint256 internal constant RING = 3;
    uint256 private constant CONFIRMATIONS_MASK = 0xff << 32;
    /// @dev A claim has a time and no block number, so `hasStood` counts Ethereum's slots.
    uint256 private constant SLOT_SECONDS = 12;
    uint256 private constant DIFFICULTY_ONE = 0xffff << 208;

    /// @notice The periods from the anchor's to the tip's, by height / 2016.
    mapping(uint256 number => Period period) public periods;
    Claim[RING] internal _claims;

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize, Rules memory network)
        Relay(genesis, anchorState, poolSize)
        NetworkRules(genesis, network)
    {
        uint160 digest = _anchorDigest(anchorState);
        Period storage period = periods[ANCHOR_HEIGHT / Difficulty.PERIOD];
        (period.checkpoint, period.bitsAndStart) = (digest, uint64(anchorState.counters));
        unchecked {
            period.workBefore = 0 - (ANCHOR_HEIGHT % Difficulty.PERIOD) * Difficulty.toWork(_target(period));
        }
        Claim first = Claims.make(digest, ANCHOR_HEIGHT, uint32(anchorState.newTimes), block.timestamp);
        _claims = [first, first, first];
    }

    /// @notice Replicates blocks with the confirmations that their proofs carry. Only the owner may call it.
    /// @param blockProofs Each is a block hash (32 bytes), its height (4) and its header proof.
    function replicate(bytes[] calldata blockProofs) external onlyOwner {
        for (uint256 i; i < blockProofs.length; ++i) {
            bytes calldata headerProof = blockProofs[i][36:];
            (bytes32 blockHash, uint32 height) = _blockOf(blockProofs[i]);
            uint32 confirmations = uint32(Confirmations.count(headerProof) + 1);
            _verify(blockHash, height, confirmations, headerProof);
            _keep(blockHash, height, confirmations);
        }
    }

    /// @notice The difficulty of the tip's period, as tBTC's relay gives it.
    function getCurrentEpochDifficulty() external view returns (uint256) {
        return DIFFICULTY_ONE / _target(periods[tipHeight() / Difficulty.PERIOD]);
    }

    /// @notice The difficulty of the period before, as tBTC's relay gives it. Until the first retarget it is the
    /// current one. Zero would let a header without work pass with consumers that accept either difficulty.
    function getPrevEpochDifficulty() external view returns (uint256) {
        uint256 number = tipHeight() / Difficulty.PERIOD;
        if (number != ANCHOR_HEIGHT / Difficulty.PERIOD) --number;
        return DIFFICULTY_ONE / _target(periods[number]);
    }

    /// @inheritdoc Relay
    function checksProofOfWork() external pure override returns (bool) {
        return true;
    }

    /// @inheritdoc IBitcoinRelay
    function tipHeight() public view override returns (uint32) {
        return _tip().height();
    }

    /// @inheritdoc IFreshRelay
    /// @dev Every block counts for its period's target, also a test network's minimum-difficulty block.
    function tipWork() public view override returns (uint256) {
        uint256 height = tipHeight();
        return _workAt(periods[height / Difficulty.PERIOD], height);
    }

    /// @inheritdoc IFreshRelay
    function hasStood(uint32 height, uint32 blocks) public view override returns (bool) {
        for (uint256 slot; slot < RING; ++slot) {
            Claim claim = _claims[slot];
            if (claim.height() >= height && claim.readableAt() + blocks * SLOT_SECONDS <= block.timestamp) return true;
        }
        return blocks <= block.number && _recalls(height, block.number - blocks);
    }

    /// @notice Makes a checked chain the tip. No claim may be pending.
    function _push(uint160 digest, uint32 height, uint256 time) internal {
        uint256 latest = _latestSlot();
        uint256 flags = _claims[latest].flags(Claims.FROZEN | Claims.LAP) ^ (latest == RING - 1 ? Claims.LAP : 0);
        _claims[(latest + 1) % RING] = Claims.make(digest, height, time, block.timestamp).flagged(flags);
    }

    /// @notice Puts the tip in place of the latest claim, pending or not, with the frozen flag.
    function _freeze() internal {
        uint256 latest = _latestSlot();
        _claims[latest] = _tip().flagged(_claims[latest].flags(Claims.LAP) | Claims.FROZEN);
    }

    /// @notice Empties the ring, since a false digest can lie about the blocks below a fork too. `_push` must follow.
    function _lowerTo(uint32) internal override {
        _forgetBelow(type(uint256).max);
    }

    /// @notice Empties the slots whose claims are lower than a height.
    function _forgetBelow(uint256 height) internal {
        for (uint256 slot; slot < RING; ++slot) {
            Claim claim = _claims[slot];
            if (claim.height() >= height) continue;
            _claims[slot] = Claim.wrap(claim.flags(Claims.FROZEN | Claims.LAP) | Claims.EMPTY);
        }
    }

    /// @notice Replicates a block that has just been verified with these confirmations. It keeps any more that it had.
    function _keep(bytes32 blockHash, uint32 height, uint32 confirmations) internal override {
        uint256 checked = confirmations > 0xff ? 0xff : confirmations == 0 ? 1 : confirmations;
        if (checked <= _replicaConfirmations(blockHash, height)) return;
        _replicate(bytes32((uint256(_fingerprint(blockHash)) & ~CONFIRMATIONS_MASK) | (checked << 32)), height);
    }

    /// @notice Whether a replica shows the block with enough confirmations.
    function _replicaConfirms(bytes32 blockHash, uint32 height, uint32 confirmations)
        internal
        view
        override
        returns (bool)
    {
        uint256 checked = _replicaConfirmations(blockHash, height);
        return checked != 0 && checked >= confirmations;
    }

    /// @notice Reverts unless a proof, or failing that a replica, shows the block with enough confirmations.
    function _verify(bytes32 blockHash, uint32 height, uint32 confirmations, bytes calldata headerProof)
        internal
        view
        override
    {
        uint256 have;
        if (headerProof.length != 0) {
            bytes calldata carried;
            (headerProof, carried) = Confirmations.split(headerProof, confirmations);
            if (_vouchesFor(blockHash, height, headerProof)) {
                have = _confirm(blockHash, height, carried);
                if (have >= confirmations && have != 0) return;
            }
        }
        uint256 checked = _replicaConfirmations(blockHash, height);
        if (checked > have) have = checked;
        if (have == 0 && headerProof.length == 0) revert NotReplicated(height);
        if (have == 0) revert HeaderNotProven(height);
        if (have < confirmations) revert TooFewConfirmations(have, confirmations);
    }

    /// @notice Whether the digest that an `Accumulator` proof names vouches for the block.
    /// @dev A digest vouches only for its own period and the one before. Otherwise a false one could place a
    /// block in whichever period since the anchor had the easiest target.
    function _vouchesFor(bytes32 blockHash, uint32 height, bytes calldata proof) internal view override returns (bool) {
        (uint160 digest, uint256 slot) = Accumulator.provenDigest(blockHash, height, ANCHOR_HEIGHT, proof);
        uint256 top;
        if (slot < RING) {
            Claim claim = _claims[slot];
            top = claim.height();
            if (claim.digest() != digest || claim.isPending() || height > top) return false;
        } else {
            if (slot != RING) return false;
            top = uint32(bytes4(proof[1:]));
            if (periods[top / Difficulty.PERIOD].checkpoint != digest) return false;
        }
        unchecked {
            return height / Difficulty.PERIOD + 1 >= top / Difficulty.PERIOD;
        }
    }

    /// @notice Whether the tip gives enough confirmations.
    function _isBuried(uint32 height, uint32 confirmations) internal view override returns (bool) {
        unchecked {
            return uint256(height) + confirmations <= uint256(tipHeight()) + 1;
        }
    }

    /// @notice The time of the tip.
    function _tipTime() internal view override returns (uint256) {
        return _tip().tipTime();
    }

    /// @notice The slot of the latest claim: the last one on slot zero's lap.
    function _latestSlot() internal view returns (uint256 slot) {
        uint256 lap = _claims[0].flags(Claims.LAP);
        while (slot < RING - 1 && _claims[slot + 1].flags(Claims.LAP) == lap) ++slot;
    }

    /// @notice The latest claim that can be read.
    function _tip() internal view returns (Claim) {
        uint256 slot = _latestSlot();
        return _claims[_claims[slot].isPending() ? (slot + RING - 1) % RING : slot];
    }

    /// @notice The chainwork up to a height in the period.
    function _workAt(Period storage period, uint256 height) internal view returns (uint256) {
        unchecked {
            return period.workBefore + ((height % Difficulty.PERIOD) + 1) * Difficulty.toWork(_target(period));
        }
    }

    /// @notice The period's target.
    function _target(Period storage period) private view returns (uint256) {
        return Difficulty.toTarget(period.bitsAndStart >> 32);
    }

    /// @notice Checks the work of a block and of the headers on top of it, until they end or enter a period whose
    /// target is not known. Returns the confirmations that they gave.
    function _confirm(bytes32 blockHash, uint256 height, bytes calldata carried) private view returns (uint256) {
        unchecked {
            uint256 bits = periods[height / Difficulty.PERIOD].bitsAndStart >> 32;
            if (bits == 0) return 0;
            // Where any block may have the minimum difficulty, that is all that can be asked.
            if (MIN_DIFFICULTY) bits = POW_LIMIT_BITS;
            uint256 blocks = Difficulty.PERIOD - (height % Difficulty.PERIOD);
            uint256 size = blocks * Confirmations.SIZE;
            if (carried.length < size) {
                Confirmations.requireWork(blockHash, height, carried, bits, !MIN_DIFFICULTY);
                return carried.length / Confirmations.SIZE + 1;
            }
            bytes calldata inPeriod = carried[:size - Confirmations.SIZE];
            blockHash = Confirmations.requireWork(blockHash, height, inPeriod, bits, !MIN_DIFFICULTY);
            bytes calldata first = carried[size - Confirmations.SIZE:size];
            height += blocks;
            bits = periods[height / Difficulty.PERIOD].bitsAndStart >> 32;
            if (bits != 0 && !MIN_DIFFICULTY) Confirmations.requireBits(first, bits);
            return blocks + _confirm(Confirmations.child(blockHash, first), height, carried[size:]);
        }
    }

    /// @notice The confirmations that a replica of this very block has, or zero.
    function _replicaConfirmations(bytes32 blockHash, uint32 height) private view returns (uint256) {
        uint256 stored = _occupant(height);
        if ((stored ^ _replica(_fingerprint(blockHash), height)) & ~CONFIRMATIONS_MASK != 0) return 0;
        return uint8(stored >> 32);
    }

    /// @notice What a replica keeps of a block hash. Cutting the hash itself would drop bytes that show its work.
    function _fingerprint(bytes32 blockHash) private pure returns (bytes32 fingerprint) {
        assembly ("memory-safe") {
            mstore(0, blockHash)
            fingerprint := keccak256(0, 32)
        }
    }
}
