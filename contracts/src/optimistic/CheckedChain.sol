// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Difficulty} from "../relay/Difficulty.sol";
import {Claim} from "./Claim.sol";
import {ClaimedChain, Period} from "./ClaimedChain.sol";
import {HeaderChecker, Run} from "./HeaderChecker.sol";

/// @notice The optimistic relay's checked commits, retargets and forks. They need no bond and no wait, and
/// drop a claim that is pending.
abstract contract CheckedChain is ClaimedChain {
    /// @dev A fork that has not won yet: a hash of its base and its tip, and the periods that it has entered.
    struct Fork {
        bytes32 seal;
        uint32 height;
        mapping(uint256 number => Period period) periods;
    }

    /// @dev The headers that a retarget checks on each side of the boundary.
    uint256 private constant RETARGET_RUN = 20;

    /// @notice The contract that checks headers.
    HeaderChecker public immutable CHECKER = new HeaderChecker();

    /// @notice Each submitter's fork. Nobody else can touch it, and it holds up nobody.
    mapping(address submitter => Fork fork) public stagedForks;

    /// @notice A fork was extended to `height` and still has no more work than the best chain.
    event ForkStaged(address indexed submitter, uint32 height);

    /// @notice The call does not follow the latest claim. Read the state again.
    error StaleCommit();
    /// @notice The batch starts neither at the proven base nor at the caller's staged fork from that base.
    error UnknownForkParent();
    /// @notice The fork contains the best chain's tip and checkpoints, so it replaces nothing. Use `submit`.
    error NotAFork();
    /// @notice The batch's parent has another target or period start than the contract has checked.
    error WrongPeriod();
    /// @notice A batch that crosses a retarget needs 20 headers on each side of it.
    error RetargetTooShort();

    /// @notice Extends the tip. The batch may start lower in the tip's period, as a retarget's must.
    function submit(bytes calldata batch) external {
        Claim tip = _tip();
        Run memory run = _check(batch, tip.height());
        uint256 number = tip.height() / Difficulty.PERIOD;
        bool inPeriod = uint32(run.parentCounters >> 96) / Difficulty.PERIOD == number;
        if (!inPeriod || !_passes(run, tip) || run.height <= tip.height()) revert StaleCommit();
        _holdToPeriod(run, periods[number], periods[number + 1]);
        _dropClaim();
        _advance(run);
    }

    /// @notice Starts or continues the caller's fork, which becomes the best chain once it has more work. Equal work
    /// is enough to replace a checkpoint, or a liar could keep a false one by putting each real header on it first.
    /// @param baseProof A block that the fork shares: its hash (32 bytes), height (4) and `Accumulator` proof.
    function submitFork(bytes calldata baseProof, bytes calldata batch) external {
        (, uint32 baseHeight) = _proveBlock(baseProof);
        (, uint160 base) = CHECKER.locate(baseProof, ANCHOR_HEIGHT);
        Run memory run = _check(batch, tipHeight());
        Fork storage fork = stagedForks[msg.sender];
        uint256 number = uint32(run.parentCounters >> 96) / Difficulty.PERIOD;
        if (
            run.parent == base
                ? uint32(run.parentCounters >> 96) != baseHeight
                : fork.seal != _seal(base, run.parentSeal)
        ) {
            revert UnknownForkParent();
        }
        Period storage period = number == baseHeight / Difficulty.PERIOD ? periods[number] : fork.periods[number];
        period = _holdToPeriod(run, period, fork.periods[number + 1]);
        bool replacesCheckpoint = _replacesCheckpoint(fork, baseHeight, run.height);
        if (!replacesCheckpoint && _passes(run, _tip())) revert NotAFork();
        if (_workAt(period, run.height) + (replacesCheckpoint ? 1 : 0) > tipWork()) {
            _switchTo(fork, baseHeight, run);
            return _forkedAt(base, baseHeight);
        }
        (fork.seal, fork.height) = (_seal(base, run.seal), run.height);
        emit ForkStaged(msg.sender, run.height);
    }

    /// @notice Checks a batch against Bitcoin's rules.
    function _check(bytes calldata batch, uint256 waypoint) internal view returns (Run memory) {
        return CHECKER.check(batch, waypoint, ANCHOR_HEIGHT, RETIREMENTS, rules());
    }

    /// @notice Makes a run's chain the tip. No claim may be pending.
    function _advance(Run memory run) internal {
        _push(run.digest, run.height, run.time);
        emit Committed(run.height, run.blockHash);
    }

    /// @notice Takes the latest claim off the chain if it is pending.
    function _dropClaim() internal virtual;

    /// @notice Tells of a fork from this base that has won.
    function _forkedAt(uint160 base, uint32 baseHeight) internal virtual;

    /// @notice Makes the fork the best chain.
    function _switchTo(Fork storage fork, uint32 baseHeight, Run memory run) private {
        (uint256 last, uint256 oldLast) = (run.height / Difficulty.PERIOD, tipHeight() / Difficulty.PERIOD);
        for (uint256 number = baseHeight / Difficulty.PERIOD + 1; number <= last || number <= oldLast; ++number) {
            if (number <= last) periods[number] = fork.periods[number];
            else delete periods[number];
        }
        (fork.seal, fork.height) = (0, 0);
        _dropClaim();
        _removeAbove(baseHeight);
        _advance(run);
    }

    /// @notice Reverts unless the run began with the period's own target and start, which its parent, being
    /// perhaps from a false claim, cannot vouch for. Fills in `next` if the run enters it.
    /// @return The period in which the run ends.
    function _holdToPeriod(Run memory run, Period storage period, Period storage next)
        private
        returns (Period storage)
    {
        uint256 counters = run.parentCounters;
        bool sameBits = MIN_DIFFICULTY || uint32(counters >> 64) == uint32(counters >> 32);
        if (!sameBits || uint64(counters) != period.bitsAndStart) revert WrongPeriod();
        if (run.checkpoint == 0) return period;

        uint256 boundary = run.height - (run.height % Difficulty.PERIOD);
        // An anchor just below the boundary stands for the headers before it.
        bool enoughBefore = uint32(counters >> 96) + RETARGET_RUN < boundary || run.parent == period.checkpoint;
        if (!enoughBefore || run.height + 1 < boundary + RETARGET_RUN) revert RetargetTooShort();
        (next.checkpoint, next.bitsAndStart) = (run.checkpoint, uint64(run.counters));
        next.workBefore = _workAt(period, boundary - 1);
        return next;
    }

    /// @notice Whether a fork that has reached `top` differs from the best chain in a checkpoint.
    /// @dev An unwatched claim need not descend from its base, so a true tip can lie over a false checkpoint.
    function _replacesCheckpoint(Fork storage fork, uint256 baseHeight, uint256 top) private view returns (bool) {
        if (top > tipHeight()) top = tipHeight();
        for (uint256 number = top / Difficulty.PERIOD; number > baseHeight / Difficulty.PERIOD; --number) {
            if (fork.periods[number].checkpoint != periods[number].checkpoint) return true;
        }
        return false;
    }

    /// @notice Whether a run's waypoint is the tip.
    /// @dev A batch that does not reach the tip's height has the waypoint zero, and a liar can claim that digest.
    function _passes(Run memory run, Claim tip) private pure returns (bool) {
        return run.waypoint != 0 && run.waypoint == tip.digest();
    }

    /// @notice What stands for a fork from `base` whose tip has this seal.
    function _seal(uint160 base, bytes32 tipSeal) private pure returns (bytes32) {
        return keccak256(abi.encode(base, tipSeal));
    }
}
