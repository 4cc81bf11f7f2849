// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Difficulty} from "../relay/Difficulty.sol";
import {Claim, Claims} from "./Claim.sol";
import {Period} from "./ClaimedChain.sol";
import {Dispute, Disputes} from "./Disputes.sol";
import {Run} from "./HeaderChecker.sol";

/// @notice Audits of the tip, which undo a false claim that has passed. The mark is the block up to which the
/// headers from the period's checkpoint have been checked. An audit asks for those from the mark to the tip, and
/// stops claims. If nobody shows them, the relay goes back to the mark.
/// @dev The mark is the base in the audit's record, open or not. It only rises, unless a fork passes below it, so
/// no header has to be shown twice.
abstract contract Audits is Disputes {
    /// @dev What is left of the open audit's deposit.
    uint256 private _auditDeposit;

    /// @notice The mark moved.
    event Marked(uint160 digest, uint32 height);

    /// @notice Asks for the headers from the mark to the tip. Send at least `depositFor` their number. What is not
    /// paid for them comes back.
    /// @param tipDigest The tip's digest, or zero for any, so that a liar cannot escape by moving his tip.
    function audit(uint160 tipDigest) external payable {
        Claim tip = _tip();
        (uint160 base, uint32 baseHeight) = mark();
        if ((tipDigest != 0 && tipDigest != tip.digest()) || tip.isAt(base, baseHeight)) revert StaleCommit();
        uint256 deposit = depositFor(tip.height() - baseHeight);
        if (msg.value < deposit) revert WrongAmount(deposit);
        _dropClaim();
        _freeze();
        Dispute storage record = _disputes[AUDIT];
        record.claim = tip;
        _setBase(record, base, baseHeight);
        _open(AUDIT);
        _auditDeposit = msg.value;
    }

    /// @notice Moves the mark up. An open audit's deposit pays the caller for each header that is new. Headers below
    /// the mark are skipped, so nobody can spoil the call by going first.
    /// @param endProof The batch's last block, under the audited digest or one that can be read: its hash
    /// (32 bytes), height (4) and `Accumulator` proof.
    /// @param batch Headers through the mark. If that is on another branch, they start at the checkpoint.
    function advanceMark(bytes calldata endProof, bytes calldata batch) external {
        (, uint32 height) = _blockOf(endProof);
        (, uint32 markHeight) = mark();
        if (height <= markHeight) return;
        (uint160 witness, uint160 end) = CHECKER.locate(endProof, ANCHOR_HEIGHT);
        if (!_mayMarkUnder(witness, height)) revert HeaderNotProven(height);
        Run memory run = _check(batch, markHeight);
        if (run.digest != end) revert WrongAnswer();
        _markUpTo(run);
    }

    /// @notice The block up to which the headers from the checkpoint have been checked.
    function mark() public view returns (uint160 digest, uint32 height) {
        Dispute storage record = _disputes[AUDIT];
        (digest, height) = _checkpointBelow(tipHeight());
        if (_isAuditOpen() || record.baseHeight > height) return (record.base, record.baseHeight);
    }

    /// @notice Shows all the headers that the audit still asks for. Those of the present tip do as well.
    /// @dev It is not refused after the deadline, since headers that are valid are better than a rollback.
    function _answerAudit(bytes calldata batch) internal {
        Dispute storage open = _disputes[AUDIT];
        if (open.deadline == 0) revert NotOpen();
        Run memory run = _check(batch, open.baseHeight);
        if (!open.claim.isAt(run.digest, run.height) && !_tip().isAt(run.digest, run.height)) revert WrongAnswer();
        _markUpTo(run);
    }

    /// @notice Makes the mark the tip, and returns the rest of the deposit.
    /// @dev It goes back over one retarget at most, so that an audit left open cannot bring back an old, easy target.
    function _rollBack() internal {
        Dispute storage open = _disputes[AUDIT];
        uint256 number = open.baseHeight / Difficulty.PERIOD;
        if (tipHeight() / Difficulty.PERIOD <= number + 1) {
            Period storage period = periods[number];
            delete periods[number + 1];
            _removeAbove(open.baseHeight);
            _push(open.base, open.baseHeight, uint32(period.bitsAndStart));
        }
        _award(open.disputer, _auditDeposit);
    }

    /// @notice Keeps the mark and the audit in step with a fork that has won.
    /// @dev A fork's base is only some digest's word. So the mark falls to the checkpoint and not to that base, and
    /// an audit goes on to ask for the base. It does not follow the fork into an earlier period; see `_rollBack`.
    function _forkedAt(uint160 base, uint32 baseHeight) internal override {
        Dispute storage record = _disputes[AUDIT];
        if (baseHeight < record.baseHeight) {
            (uint160 checkpoint, uint32 height) = _checkpointBelow(baseHeight);
            _moveMark(checkpoint, height);
        }
        Claim audited = record.claim;
        if (!_isAuditOpen() || baseHeight > audited.height()) return;
        record.claim = Claims.naming(base, baseHeight);
        bool leftPeriod = baseHeight / Difficulty.PERIOD != audited.height() / Difficulty.PERIOD;
        if (leftPeriod || (base == record.base && baseHeight == record.baseHeight)) {
            emit Voided(AUDIT, audited);
            _endAudit();
        }
    }

    /// @notice Whether an audit has been neither answered nor settled.
    function _isAuditOpen() internal view returns (bool) {
        return _disputes[AUDIT].deadline != 0;
    }

    /// @notice Whether the audited claim, or one that can be read, has this digest and reaches this height.
    /// @dev The audited one counts even after it has left the ring, or an auditor could spoil an answer by turning
    /// that. An earlier one saves the true blocks under a tip whose last header nobody will show.
    function _mayMarkUnder(uint160 digest, uint32 height) private view returns (bool) {
        for (uint256 slot; slot < RING; ++slot) {
            if (_claims[slot].covers(digest, height) && !_claims[slot].isPending()) return true;
        }
        return _isAuditOpen() && _disputes[AUDIT].claim.covers(digest, height);
    }

    /// @notice Makes a run's end the mark, given that it lies under such a claim.
    function _markUpTo(Run memory run) private {
        (uint160 base, uint32 baseHeight) = mark();
        (uint160 checkpoint,) = _checkpointBelow(baseHeight);
        if (run.waypoint != base && run.parent != checkpoint) revert WrongAnswer();
        _moveMark(run.digest, run.height);
        Dispute storage record = _disputes[AUDIT];
        Claim audited = record.claim;
        bool isOpen = _isAuditOpen();
        bool shown = audited.isAt(run.digest, run.height);
        // What lies between the audited digest and the tip was checked, since an audit stops claims.
        bool endsAudit = isOpen && (shown || run.height > audited.height());
        // The claims below may be false, and nothing needs them any more.
        if (endsAudit || _tip().isAt(run.digest, run.height)) _forgetBelow(run.height);
        if (!isOpen) return;

        uint256 pay = _least(_auditDeposit, _payFor(run.height - baseHeight) + (endsAudit ? _reward() : 0));
        _auditDeposit -= pay;
        if (endsAudit) {
            if (shown) emit Answered(record.disputer, AUDIT, audited, base, baseHeight);
            else emit Voided(AUDIT, audited);
            _endAudit();
        }
        _award(msg.sender, pay);
    }

    /// @notice Puts the mark at a block.
    function _moveMark(uint160 digest, uint32 height) private {
        _setBase(_disputes[AUDIT], digest, height);
        emit Marked(digest, height);
    }

    /// @notice Closes the audit, and owes the auditor the rest of its deposit.
    function _endAudit() private {
        _disputes[AUDIT].deadline = 0;
        _owe(_disputes[AUDIT].disputer, _auditDeposit);
    }

    /// @notice The checkpoint of a height's period.
    function _checkpointBelow(uint32 height) private view returns (uint160, uint32) {
        uint32 start = height - uint32(height % Difficulty.PERIOD);
        return (periods[height / Difficulty.PERIOD].checkpoint, start < ANCHOR_HEIGHT ? ANCHOR_HEIGHT : start);
    }
}
