// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IEpochDifficulty} from "../interfaces/IEpochDifficulty.sol";
import {IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {ChainState} from "./ChainState.sol";
import {Cursor} from "./Cursor.sol";
import {Difficulty, Rules} from "./Difficulty.sol";
import {Head, Heads} from "./Head.sol";
import {HeaderChain} from "./HeaderChain.sol";
import {HeadRelay} from "./HeadRelay.sol";
import {NetworkRules} from "./NetworkRules.sol";
import {Relay} from "./Relay.sol";

/// @notice The relay that checks Bitcoin's header rules and follows the most work. Anyone may submit.
/// The owner only chooses which proven headers are replicated.
/// @dev Head slots 2 and 3 keep a head from each of the last two difficulty periods, and slot 4 the
/// anchor's. With them a relayer that has never seen an orphaned tip can still prove where a fork starts.
///
/// A block proof is a block hash (32 bytes), its height (4) and its header proof.
contract PowRelay is IEpochDifficulty, HeadRelay, NetworkRules {
    using HeaderChain for Cursor;

    uint256 private constant PERIOD_SLOT = 2;
    uint256 private constant ANCHOR_SLOT = 4;
    /// @dev One commit in so many is remembered for `hasStood`.
    uint256 private constant MARK_INTERVAL = 32;

    /// @notice Each submitter's fork that has not won yet: a hash of its base and its tip (224 bits), and
    /// the tip's height (32). Nobody else can touch it, and it holds up nobody.
    mapping(address submitter => uint256 fork) public stagedForks;
    /// @dev A fork's blocks can be cheap and are the submitter's choice, so a collision of its shortened hashes is
    /// within reach. What its next batch is checked against is therefore bound here at full width.
    mapping(address submitter => bytes32 seal) private _stagedSeals;

    /// @notice The counters (see `ChainState`) of a block of the best chain whose bits every later one shares.
    uint256 internal _steadySince;
    /// @dev The bits of the period before the tip's, or zero if they are not known.
    uint256 private _previousBits;

    /// @notice A fork was extended to `height` and still has no more work than the best chain.
    event ForkStaged(address indexed submitter, uint32 height);

    /// @notice The batch does not extend the tip. Read the heads again.
    error StaleCommit();
    /// @notice The batch starts neither at the proven base nor at the caller's staged fork from that base.
    error UnknownForkParent();
    /// @notice The fork contains the tip of one of the last two commits. Use `submit`, or start at that tip.
    error NotAFork();

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize, Rules memory network)
        HeadRelay(genesis, anchorState, poolSize)
        NetworkRules(genesis, network)
    {
        _steadySince = anchorState.counters;
        _mark(ANCHOR_HEIGHT);
        (_heads[PERIOD_SLOT], _heads[PERIOD_SLOT + 1], _heads[ANCHOR_SLOT]) = (_heads[0], _heads[0], _heads[0]);
    }

    /// @notice Extends the best chain; see `HeaderChain` for the batch. If another relayer's commit
    /// has just covered its first headers, the rest still count.
    function submit(bytes calldata batch) external {
        _extend(batch);
    }

    /// @notice `submit` for less gas: the batch is the calldata after the selector.
    /// @dev The number makes the selector the lowest, so the dispatcher tries it first.
    function submitPacked3836() external {
        bytes calldata batch;
        // The dispatcher has seen that there is a selector.
        assembly ("memory-safe") {
            batch.offset := 4
            batch.length := sub(calldatasize(), 4)
        }
        _extend(batch);
    }

    /// @notice Extends the best chain and places replicas. Only the owner may call it.
    /// @param positions The headers of the batch to replicate, counted from zero, two bytes each.
    /// @param blockProofs Older blocks to replicate.
    function submitAndReplicate(bytes calldata batch, bytes calldata positions, bytes[] calldata blockProofs)
        external
    {
        if (!_isOwner(_heads[0])) revert OwnableUnauthorizedAccount(msg.sender);
        for (uint256 i; i < blockProofs.length; ++i) {
            (bytes32 blockHash, uint32 height) = _proveBlock(blockProofs[i]);
            _replicate(blockHash, height);
        }
        _extendAndReplicate(batch, positions);
    }

    /// @notice `submitAndReplicate` for less gas, without older blocks. After the selector come the length of
    /// the positions (2 bytes), the positions and the batch.
    function submitPackedAndReplicate117() external {
        if (!_isOwner(_heads[0])) revert OwnableUnauthorizedAccount(msg.sender);
        uint256 start = 6 + uint256(uint16(bytes2(msg.data[4:6])));
        _extendAndReplicate(msg.data[start:], msg.data[6:start]);
    }

    /// @notice Starts or continues the caller's fork, which becomes the best chain once it has more work.
    /// @dev The last argument is ignored: the contract knows the best chain's exact work.
    /// @param baseProof The block proof of a block that the fork shares with the best chain, ideally the last.
    function submitFork(bytes calldata baseProof, bytes calldata batch, bytes calldata) external {
        Head base = _baseHead(baseProof);
        (Cursor cursor, bytes calldata headers) = HeaderChain.open(batch, ANCHOR_HEIGHT, RETIREMENTS);
        if (cursor.digest() != base.digest()) {
            bool staged = stagedForks[msg.sender] == _staged(base, cursor) && _stagedSeals[msg.sender] == cursor.seal();
            if (!staged) revert UnknownForkParent();
        }
        (Head latest, Head previous) = _recentHeads();
        if (previous.height() > base.height()) headers = _extendPast(cursor, previous, headers);
        headers = _extendPast(cursor, latest, headers);
        cursor.extend(headers, rules());

        if (cursor.work() > tipWork()) {
            delete stagedForks[msg.sender];
            delete _stagedSeals[msg.sender];
            _switchTo(cursor, base, _lastShared(cursor, HeaderChain.parentHeight(batch), base.height()), latest);
        } else {
            (stagedForks[msg.sender], _stagedSeals[msg.sender]) = (_staged(base, cursor), cursor.seal());
            emit ForkStaged(msg.sender, cursor.height());
        }
    }

    /// @inheritdoc IEpochDifficulty
    function getCurrentEpochDifficulty() external view returns (uint256) {
        return Difficulty.toDifficulty(uint32(_steadySince >> 32));
    }

    /// @inheritdoc IEpochDifficulty
    function getPrevEpochDifficulty() external view returns (uint256) {
        return Difficulty.toDifficulty(_previousBits == 0 ? uint32(_steadySince >> 32) : _previousBits);
    }

    /// @inheritdoc Relay
    function checksProofOfWork() external pure virtual override returns (bool) {
        return true;
    }

    /// @inheritdoc IFreshRelay
    function tipWork() public view virtual override returns (uint256) {
        (Head latest,) = _recentHeads();
        uint256 counters = _steadySince;
        uint256 blockWork = Difficulty.toWork(Difficulty.toTarget(uint32(counters >> 64)));
        unchecked {
            return (counters >> 128) + (latest.height() - uint32(counters >> 96)) * blockWork;
        }
    }

    /// @notice Appends a batch to the best chain, and returns its cursor.
    function _extend(bytes calldata batch) internal returns (Cursor cursor) {
        bytes calldata headers;
        (cursor, headers) = HeaderChain.open(batch, ANCHOR_HEIGHT, RETIREMENTS);
        Head latest = _latestHead();
        if (!latest.hasDigest(cursor.digest())) headers = _skipCommitted(cursor, headers);
        // Most batches keep their parent's bits, and need not pay for looking at the rules.
        if (cursor.keepsBits(headers, MIN_DIFFICULTY)) {
            cursor.appendRun(headers);
            _advance(cursor, latest);
        } else {
            cursor.extend(headers, rules());
            _notePeriod(cursor, _advance(cursor, latest), latest.height());
        }
    }

    /// @notice Appends the headers that the last commit has covered, and returns the rest. Reverts unless the
    /// batch starts at the commit before, and goes beyond the last.
    function _skipCommitted(Cursor cursor, bytes calldata headers) private view returns (bytes calldata rest) {
        (Head latest, Head previous) = _recentHeads();
        if (!previous.hasDigest(cursor.digest())) revert StaleCommit();
        rest = cursor.extendTo(latest.height(), headers, rules());
        if (rest.length == 0 || !latest.hasDigest(cursor.digest())) revert StaleCommit();
    }

    /// @notice The first of `_recentHeads`, inline, since every commit pays for this.
    function _latestHead() private view returns (Head latest) {
        assembly ("memory-safe") {
            latest := sload(_heads.slot)
            let odd := sload(add(_heads.slot, 1))
            // The sequence numbers are in bits 1 to 7, so this is `odd.follows(latest, 1)`.
            if eq(and(sub(odd, and(latest, 0xfe)), 0xfe), 2) { latest := odd }
        }
    }

    /// @notice Makes the cursor's chain, which shares the block that `base` stands for, the best chain.
    function _switchTo(Cursor cursor, Head base, uint32 forkHeight, Head latest) internal virtual {
        // A head whose tip is removed is of no use to a relayer that never saw that tip.
        for (uint256 slot = PERIOD_SLOT; slot < ANCHOR_SLOT; ++slot) {
            if (_heads[slot].height() > forkHeight) _heads[slot] = base;
        }
        _removeAbove(forkHeight);
        _notePeriod(cursor, _advance(cursor, latest), base.height());
    }

    /// @notice Commits the cursor's chain after `latest`. Unless its bits are still those of `_steadySince`,
    /// `_notePeriod` must follow.
    function _advance(Cursor cursor, Head latest) internal returns (Head head) {
        head = latest.next(cursor.digest(), cursor.height(), cursor.time());
        if (head.isEvery(MARK_INTERVAL)) _mark(head.height());
        _commit(head, cursor.blockHash());
    }

    /// @notice Keeps the cursor's work and bits, and its `head` too if that is in a later period than height `from`,
    /// the last that it shares with the chain before.
    function _notePeriod(Cursor cursor, Head head, uint256 from) internal {
        uint256 before = _steadySince;
        _steadySince = cursor.counters();
        uint256 period = head.height() / Difficulty.PERIOD;
        uint256 shared = from / Difficulty.PERIOD;
        if (period > shared) _heads[PERIOD_SLOT + (period & 1)] = head;

        uint256 oldPeriod = uint32(before >> 96) / Difficulty.PERIOD;
        if (period == oldPeriod && period <= shared + 1) return;
        // A staged fork may have crossed the retarget in an earlier batch. Then only the old chain can tell.
        bool followsOld = period == oldPeriod + 1 && shared == oldPeriod;
        _previousBits = followsOld ? uint32(before >> 32) : cursor.endedBits();
    }

    /// @notice Reverts unless a block proof holds, and returns a head for the chain up to that block.
    function _baseHead(bytes calldata blockProof) private view returns (Head) {
        (uint160 digest, uint32 height) = _proveBase(blockProof);
        return Heads.make(digest, height, 0, 0);
    }

    /// @notice Appends a fork's headers up to a head's height, and returns the rest. Reverts if they lead to that
    /// head, so that nobody can make a reorg look deeper than the last two commits show it to be.
    function _extendPast(Cursor cursor, Head head, bytes calldata headers)
        private
        view
        returns (bytes calldata rest)
    {
        rest = cursor.extendTo(head.height(), headers, rules());
        // A head that a reorg has lowered still has the digest of an orphan.
        if (cursor.height() == head.height() && cursor.digest() == head.digest()) revert NotAFork();
    }

    /// @notice The height of the batch's last block that a replica shows to be in the best chain, or else `base`.
    /// @dev A fork may start below where it parts, since its submitter may never have seen the best chain.
    function _lastShared(Cursor cursor, uint256 parentHeight, uint32 base) private view returns (uint32) {
        uint32 tip = cursor.height();
        unchecked {
            for (uint32 height = tip; height > parentHeight; --height) {
                if (_isReplicated(cursor.hashBelow(tip - height), height)) return height;
            }
        }
        return base;
    }

    /// @notice Appends a batch to the best chain, and replicates the blocks at some of its positions.
    function _extendAndReplicate(bytes calldata batch, bytes calldata positions) private {
        Cursor cursor = _extend(batch);
        uint256 last = cursor.height() - HeaderChain.parentHeight(batch) - 1;
        for (uint256 i; i < positions.length; i += 2) {
            // The checked subtraction refuses a position beyond the batch.
            uint256 depth = last - ((uint256(uint8(positions[i])) << 8) | uint8(positions[i + 1]));
            unchecked {
                _replicate(cursor.hashBelow(depth), uint32(cursor.height() - depth));
            }
        }
    }

    /// @notice The word that stands for a fork from `base` that has reached the cursor.
    function _staged(Head base, Cursor cursor) private pure returns (uint256) {
        bytes32 hash = keccak256(abi.encodePacked(base.digest(), cursor.digest(), cursor.counters()));
        return (uint256(hash) << 32) | cursor.height();
    }
}
