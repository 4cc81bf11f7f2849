// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ChainState} from "../relay/ChainState.sol";
import {Difficulty, Rules} from "../relay/Difficulty.sol";
import {HeaderChain} from "../relay/HeaderChain.sol";
import {Audits} from "./Audits.sol";
import {Bonds} from "./Bonds.sol";
import {Claim, Claims} from "./Claim.sol";
import {ClaimedChain} from "./ClaimedChain.sol";
import {Dispute, Disputes} from "./Disputes.sol";

/// @notice The relay that checks a header only when it is read or doubted. Anyone with a bond claims a digest,
/// which can be read once its window has passed without a dispute.
/// @dev A dispute doubts a claim in its window, and an audit doubts the tip. One of each can be open.
contract OptimisticRelay is Audits {
    /// @notice Tells this contract from the first of its name, which has no mark and lacks this function.
    uint256 public constant REVISION = 2;
    /// @dev Where blocks take work, a watcher must have time to see a claim and have its dispute mined.
    uint256 private constant MIN_WINDOW = 10 minutes;

    /// @notice A claim was made.
    event Claimed(Claim claim);

    /// @notice The bond may not be zero. The window is from ten minutes to a week; on a test network, from a second.
    error BadTerms();
    /// @notice A claim must be higher than the tip, and in the tip's difficulty period.
    error BadHeight(uint32 height);

    constructor(
        bytes32 genesis,
        ChainState memory anchorState,
        uint256 poolSize,
        Rules memory network,
        uint256 window,
        uint256 bond
    ) ClaimedChain(genesis, anchorState, poolSize, network) Bonds(bond) Disputes(window) {
        uint256 shortest = network.noRetarget || network.minDifficulty ? 1 : MIN_WINDOW;
        if (window < shortest || window > 7 days || bond == 0) revert BadTerms();
    }

    /// @notice Claims that the tip's chain goes on to a digest.
    /// @param posted From the top: the digest (160 bits), its height (32), its tip's time (32), the slot of the
    /// latest claim (16), and the caller's seat (16).
    /// @param base The tip's digest, so that an Ethereum reorg cannot put the claim on another.
    function claim(uint256 posted, uint160 base) external {
        unchecked {
            if (_seated[uint16(posted)] != msg.sender) revert NotBonded();
            uint256 slot = uint16(posted >> 16);
            Claim tip = _claims[slot];
            // The next slot is a lap behind the latest, unless the ring starts over there.
            uint256 lap = tip.flags(Claims.LAP) ^ (slot == RING - 1 ? Claims.LAP : 0);
            slot = (slot + 1) % RING;
            if (_claims[slot].flags(Claims.LAP) == lap || tip.digest() != base) revert StaleCommit();
            if (tip.isPending()) revert StaleCommit();
            if (tip.flags(Claims.FROZEN) != 0 && (_isClaimUndecided() || _isAuditOpen())) revert StaleCommit();

            uint32 height = uint32(posted >> 64);
            if (height <= tip.height() || height / Difficulty.PERIOD != tip.height() / Difficulty.PERIOD) {
                revert BadHeight(height);
            }
            if (uint32(posted >> 32) > block.timestamp + 2 hours) revert HeaderChain.TimeTooLate(height);
            Claim made =
                Claims.make(uint160(posted >> 96), height, uint32(posted >> 32), block.timestamp + CHALLENGE_WINDOW);
            made = made.flagged((uint256(uint16(posted)) << 2) | lap);
            _claims[slot] = made;
            emit Claimed(made);
        }
    }

    /// @notice Shows all the headers that a dispute or an audit asks for, and is paid for them from its deposit.
    /// @param kind 0 for the dispute, and 1 for the audit.
    function answer(uint256 kind, bytes calldata batch) external {
        if (kind == DISPUTE) _answerDispute(batch);
        else _answerAudit(batch);
    }

    /// @notice Closes a dispute or an audit that nobody answered in time. Anyone may call it.
    /// @param kind 0 for the dispute, which costs the claimer its bond, and 1 for the audit, which takes the relay
    /// back to the mark.
    function settle(uint256 kind) external {
        Dispute storage open = _disputes[kind];
        if (open.deadline == 0) revert NotOpen();
        if (block.timestamp <= open.deadline) revert StillOpen();
        open.deadline = 0;
        emit Voided(kind, open.claim);
        if (kind == DISPUTE) _slash();
        else _rollBack();
    }

    /// @notice All that a claimer or a watcher acts on, as of one block.
    /// @return ring The last three claims and checked commits; see `ClaimedChain`.
    /// @return disputes The dispute and then the audit. While they are not open, the first has the claim that was
    /// last dropped, and the second's base is the mark, unless the checkpoint is higher.
    /// @return checkpoint That of the tip's period.
    /// @return timeWorkSeatOwed The block's time, `tipWork()`, `seatOf(account)` and `owed(account)`.
    function state(address account)
        external
        view
        returns (
            Claim[RING] memory ring,
            Dispute[2] memory disputes,
            uint160 checkpoint,
            uint256[4] memory timeWorkSeatOwed
        )
    {
        checkpoint = periods[tipHeight() / Difficulty.PERIOD].checkpoint;
        return (_claims, _disputes, checkpoint, [block.timestamp, tipWork(), seatOf[account], owed[account]]);
    }
}
