// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ChainState} from "../relay/ChainState.sol";
import {Difficulty, Rules} from "../relay/Difficulty.sol";
import {HeaderChain} from "../relay/HeaderChain.sol";
import {RequestBook} from "../requests/RequestBook.sol";
import {Bonds} from "./Bonds.sol";
import {CheckedChain} from "./CheckedChain.sol";
import {Claim, Claims} from "./Claim.sol";
import {ClaimedChain, Period} from "./ClaimedChain.sol";
import {Run} from "./HeaderChecker.sol";

/// @notice A doubt that someone has put a deposit on. It is open while its deadline is not zero.
/// @param base The digest from which the headers must be shown.
struct Dispute {
    Claim claim;
    uint160 base;
    uint32 baseHeight;
    uint32 deadline;
    address disputer;
}

/// @notice The relay that checks a header only when it is read or doubted. Anyone with a bond claims a digest,
/// which can be read once its window has passed without a dispute.
/// @dev A dispute is of the pending claim, and stops further claims, so a watcher needs one deposit at a time.
/// An audit is of the tip, from its period's checkpoint, and stops nothing. One of each can be open.
contract OptimisticRelay is CheckedChain, Bonds {
    uint256 private constant DISPUTE = 0;
    uint256 private constant AUDIT = 1;
    uint256 private constant WINDOWS_TO_ANSWER = 4;

    /// @notice The seconds for which a claim can be disputed, and cannot be read.
    uint256 public immutable CHALLENGE_WINDOW;

    Dispute[2] private _disputes;

    /// @notice A claim was made.
    event Claimed(Claim claim);
    /// @notice A dispute (kind 0) or an audit (1) was opened.
    event Disputed(uint256 kind, Claim claim);
    /// @notice The headers from `base` were shown, and the disputer lost its deposit.
    event Answered(address indexed disputer, uint256 kind, Claim claim, uint160 base, uint32 baseHeight);
    /// @notice The claim's headers were not shown, and the disputer gets its deposit back.
    event Voided(uint256 kind, Claim claim);

    /// @notice The bond and the window may not be zero, and the window is at most a week.
    error BadTerms();
    /// @notice A claim must be higher than the tip, and in the tip's difficulty period.
    error BadHeight(uint32 height);
    /// @notice No such dispute is open, or its deadline has passed.
    error NotOpen();
    /// @notice A dispute of this kind is open, and its deadline has not passed or it has not been settled.
    error StillOpen();
    /// @notice The headers do not lead from the dispute's base to what was claimed.
    error WrongAnswer();

    constructor(
        bytes32 genesis,
        ChainState memory anchorState,
        uint256 poolSize,
        Rules memory network,
        uint256 window,
        uint256 bond
    ) ClaimedChain(genesis, anchorState, poolSize, network) Bonds(bond) {
        if (window == 0 || window > 7 days || bond == 0) revert BadTerms();
        CHALLENGE_WINDOW = window;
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
            if (tip.isPending() || tip.flags(Claims.FROZEN) != 0) revert StaleCommit();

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

    /// @notice Takes the pending claim off the chain until its headers are shown. Send `depositFor` its length.
    function dispute(Claim doubted) external payable {
        if (!doubted.isPending() || Claim.unwrap(doubted) != Claim.unwrap(_claims[_latestSlot()])) revert StaleCommit();
        Claim tip = _tip();
        _open(DISPUTE, doubted, tip.digest(), tip.height());
        _reinstateTip(Claims.FROZEN);
    }

    /// @notice Asks for the headers from the period's checkpoint to the tip. If nobody shows them, the relay
    /// goes back to the checkpoint. Send `depositFor` their number.
    function audit(uint160 tipDigest) external payable {
        Claim tip = _tip();
        uint32 start = tip.height() - uint32(tip.height() % Difficulty.PERIOD);
        if (start < ANCHOR_HEIGHT) start = ANCHOR_HEIGHT;
        if (tip.digest() != tipDigest || tip.height() == start) revert StaleCommit();
        _open(AUDIT, tip, periods[start / Difficulty.PERIOD].checkpoint, start);
    }

    /// @notice Shows the headers that a dispute asks for, and takes its deposit. The headers of the present tip
    /// also end an audit, since a fork may have replaced the tip that it named, but its deposit then goes back.
    /// @dev For one window the deposit is the claimer's whoever answers, so that copying its answer earns nothing.
    function answer(uint256 kind, bytes calldata batch) external {
        Dispute memory open = _disputes[kind];
        if (block.timestamp > open.deadline) revert NotOpen();
        Run memory run = _check(batch, 0);
        bool shown = _shows(run, open.claim);
        if (run.parent != open.base || !(shown || (kind == AUDIT && _shows(run, _tip())))) revert WrongAnswer();
        _disputes[kind].deadline = 0;
        address payee = msg.sender;
        if (kind == DISPUTE) {
            _reinstateTip(0);
            if (_tip().digest() == open.base && tipHeight() == open.baseHeight) _advance(run);
            uint256 left = open.deadline - block.timestamp;
            if (left > (WINDOWS_TO_ANSWER - 1) * CHALLENGE_WINDOW) payee = _seated[open.claim.seat()];
        }
        if (shown) emit Answered(open.disputer, kind, open.claim, open.base, open.baseHeight);
        else emit Voided(kind, open.claim);
        _award(shown ? payee : open.disputer, depositFor(open.claim.height() - open.baseHeight));
    }

    /// @notice Closes a dispute that nobody answered, and returns its deposit. A disputer also gets half of the
    /// bond, and the rest is burned, so that disputing oneself is not free. Anyone may call it.
    function settle(uint256 kind) external {
        Dispute memory open = _disputes[kind];
        if (open.deadline == 0) revert NotOpen();
        if (block.timestamp <= open.deadline) revert StillOpen();
        _disputes[kind].deadline = 0;
        emit Voided(kind, open.claim);
        uint256 amount = depositFor(open.claim.height() - open.baseHeight);
        if (kind == DISPUTE) {
            _reinstateTip(0);
            _unseat(open.claim.seat());
            amount += BOND / 2;
            _pay(address(0), BOND - BOND / 2);
        } else {
            Period storage period = periods[tipHeight() / Difficulty.PERIOD];
            if (period.checkpoint == open.base) {
                _dropClaim();
                _removeAbove(open.baseHeight);
                _push(open.base, open.baseHeight, uint32(period.bitsAndStart));
            }
        }
        _award(open.disputer, amount);
    }

    /// @notice All that a claimer or a watcher acts on, as of one block.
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

    /// @notice The deposit for doubting so many headers: half a bond for a whole period.
    function depositFor(uint256 headers) public view returns (uint256) {
        return (BOND * (headers + 33)) / 4096;
    }

    /// @notice Sends Ether, or reverts.
    function _pay(address recipient, uint256 amount) internal override(Bonds, RequestBook) {
        RequestBook._pay(recipient, amount);
    }

    /// @notice Whether a seat's bond can still be lost.
    function _isAtStake(uint256 seat) internal view override returns (bool) {
        Claim latest = _claims[_latestSlot()];
        if (latest.isPending()) return latest.seat() == seat;
        return _disputes[DISPUTE].deadline != 0 && _disputes[DISPUTE].claim.seat() == seat;
    }

    /// @notice Records a dispute or an audit of the caller's.
    function _open(uint256 kind, Claim doubted, uint160 base, uint32 baseHeight) private {
        if (_disputes[kind].deadline != 0) revert StillOpen();
        uint256 deposit = depositFor(doubted.height() - baseHeight);
        if (msg.value != deposit) revert WrongAmount(deposit);
        uint32 deadline = uint32(block.timestamp + WINDOWS_TO_ANSWER * CHALLENGE_WINDOW);
        _disputes[kind] = Dispute(doubted, base, baseHeight, deadline, msg.sender);
        emit Disputed(kind, doubted);
    }

    /// @notice Whether a run ends as a claim says.
    function _shows(Run memory run, Claim claimed) private pure returns (bool) {
        return run.digest == claimed.digest() && run.height == claimed.height() && claimed.datesTipAt(run.time);
    }
}
