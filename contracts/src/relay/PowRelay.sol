// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Accumulator} from "./Accumulator.sol";
import {ChainState} from "./ChainState.sol";
import {Difficulty, Rules} from "./Difficulty.sol";
import {Head} from "./Head.sol";
import {Cursor, HeaderChain} from "./HeaderChain.sol";
import {Relay} from "./Relay.sol";

/// @notice The relay that checks Bitcoin's header rules and follows the most work. Anyone may submit.
/// The owner only chooses which proven headers are replicated.
/// @dev Head slots 2 and 3 keep a head from each of the last two difficulty periods, and slot 4 the
/// anchor's. With them a relayer that has never seen an orphaned tip can still prove where a fork starts.
///
/// A block proof is a block hash (32 bytes), its height (4) and its header proof.
contract PowRelay is Relay {
    uint256 private constant PERIOD_SLOT = 2;
    uint256 private constant ANCHOR_SLOT = 4;

    uint32 private immutable POW_LIMIT_BITS;
    bool private immutable MIN_DIFFICULTY;
    bool private immutable BIP94;
    bool private immutable NO_RETARGET;

    /// @notice Each submitter's fork that has not won yet: a hash of its base and its tip (224 bits), and
    /// the tip's height (32). Nobody else can touch it, and it holds up nobody.
    mapping(address submitter => uint256 fork) public stagedForks;

    /// @notice A fork was extended to `height` and still has no more work than the best chain.
    event ForkStaged(address indexed submitter, uint32 height);

    /// @notice The batch does not extend the tip. Read the heads again.
    error StaleCommit();
    /// @notice The batch starts neither at the proven base nor at the caller's staged fork from that base.
    error UnknownForkParent();

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize, Rules memory network)
        Relay(genesis, anchorState, poolSize)
    {
        POW_LIMIT_BITS = network.powLimitBits;
        MIN_DIFFICULTY = network.minDifficulty;
        BIP94 = network.bip94;
        NO_RETARGET = network.noRetarget;
        (_heads[PERIOD_SLOT], _heads[PERIOD_SLOT + 1], _heads[ANCHOR_SLOT]) = (_heads[0], _heads[0], _heads[0]);
    }

    /// @notice Extends the best chain; see `HeaderChain` for the batch. If another relayer's commit
    /// has just covered its first headers, the rest still count.
    function submit(bytes calldata batch) external {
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
            (bytes32 blockHash, uint32 height,) = _proveBlock(blockProofs[i]);
            _replicate(blockHash, height);
        }
        (uint256 lastHeight, bytes32[] memory hashes) = _extend(batch);
        unchecked {
            uint256 firstHeight = lastHeight + 1 - hashes.length;
            for (uint256 i; i < positions.length; i += 2) {
                uint256 position = (uint256(uint8(positions[i])) << 8) | uint8(positions[i + 1]);
                _replicate(hashes[position], uint32(firstHeight + position));
            }
        }
    }

    /// @notice Starts or continues the caller's fork, which becomes the best chain once it has more work.
    /// @param baseProof The block proof of the last block that the fork shares with the best chain.
    /// @param rival The best chain's root (32 bytes) and `ChainState` (128), which show its exact work.
    /// If it is empty or out of date, the fork must beat the head's work ceiling instead.
    function submitFork(bytes calldata baseProof, bytes calldata batch, bytes calldata rival) external {
        (bytes32 baseHash, uint32 baseHeight, bytes calldata headerProof) = _proveBlock(baseProof);
        uint160 base = Accumulator.digestAt(baseHash, baseHeight, ANCHOR_HEIGHT, headerProof);
        (Cursor memory cursor, bytes calldata headers) = HeaderChain.open(batch, ANCHOR_HEIGHT);
        if (cursor.digest() != base && stagedForks[msg.sender] != _staged(base, cursor)) revert UnknownForkParent();
        cursor.extend(headers, rules());

        (Head latest,) = _recentHeads();
        if (cursor.work() > _workOf(latest, rival)) {
            delete stagedForks[msg.sender];
            _removeAbove(baseHeight);
            _advance(latest, cursor);
        } else {
            stagedForks[msg.sender] = _staged(base, cursor);
            emit ForkStaged(msg.sender, cursor.height());
        }
    }

    /// @inheritdoc Relay
    function checksProofOfWork() external pure override returns (bool) {
        return true;
    }

    /// @notice The network rules that this deployment enforces.
    function rules() public view returns (Rules memory) {
        return Rules(POW_LIMIT_BITS, MIN_DIFFICULTY, BIP94, NO_RETARGET);
    }

    /// @notice Appends a batch to the best chain, and returns the new height and the batch's block hashes.
    function _extend(bytes calldata batch) private returns (uint256, bytes32[] memory) {
        (Cursor memory cursor, bytes calldata headers) = HeaderChain.open(batch, ANCHOR_HEIGHT);
        (Head latest, Head previous) = _recentHeads();
        uint160 parent = cursor.digest();
        if (parent != latest.digest()) {
            if (parent != previous.digest() || latest.height() <= cursor.height()) revert StaleCommit();
            uint256 known = (latest.height() - cursor.height()) * HeaderChain.HEADER_SIZE;
            if (known >= headers.length) revert StaleCommit();
            cursor.extend(headers[:known], rules());
            if (cursor.digest() != latest.digest()) revert StaleCommit();
            headers = headers[known:];
        }
        // Most batches keep their parent's bits, and need not pay for looking at the rules.
        if (!MIN_DIFFICULTY && cursor.staysInPeriod(headers)) cursor.appendRun(headers);
        else cursor.extend(headers, rules());
        return (_advance(latest, cursor), cursor.hashes);
    }

    /// @notice Makes the cursor's chain the best chain, and returns its height.
    function _advance(Head latest, Cursor memory cursor) private returns (uint32 height) {
        height = cursor.height();
        Head head = latest.next(cursor.digest(), height).withWork(cursor.work(), latest);
        uint256 period = height / Difficulty.PERIOD;
        if (period > latest.height() / Difficulty.PERIOD) _heads[PERIOD_SLOT + (period & 1)] = head;
        _commit(head, cursor.blockHash);
    }

    /// @notice The last two heads.
    function _recentHeads() private view returns (Head latest, Head previous) {
        (Head even, Head odd) = (_heads[0], _heads[1]);
        return odd.follows(even, 1) ? (odd, even) : (even, odd);
    }

    /// @notice Unpacks a block proof and reverts unless it holds.
    function _proveBlock(bytes calldata blockProof)
        private
        view
        returns (bytes32 blockHash, uint32 height, bytes calldata headerProof)
    {
        (blockHash, height, headerProof) = (bytes32(blockProof), uint32(bytes4(blockProof[32:])), blockProof[36:]);
        _prove(blockHash, height, headerProof);
    }

    /// @notice The work that a fork must exceed.
    function _workOf(Head latest, bytes calldata rival) private pure returns (uint256) {
        if (rival.length == 160) {
            (bytes32 root, ChainState memory state) = abi.decode(rival, (bytes32, ChainState));
            if (Accumulator.digest(root, state.leaf(), state.height()) == latest.digest()) return state.work();
        }
        return latest.workCeiling();
    }

    /// @notice The word that stands for a fork from `base` that has reached the cursor.
    /// @dev A fork's blocks can be cheap, which would bring a collision of 160-bit digests within 2^96
    /// hashes. So the work, which a collision would be used to inflate, is bound at full width too.
    function _staged(uint160 base, Cursor memory cursor) private pure returns (uint256) {
        return (uint256(keccak256(abi.encodePacked(base, cursor.digest(), cursor.counters))) << 32) | cursor.height();
    }
}
