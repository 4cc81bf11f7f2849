// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RequestBook} from "../requests/RequestBook.sol";
import {Bonds} from "./Bonds.sol";
import {CheckedChain} from "./CheckedChain.sol";
import {Claim, Claims} from "./Claim.sol";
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

/// @notice Disputes of a claim that is in its window. One is open at a time, and it stops further claims, so a
/// watcher needs one deposit at a time.
/// @dev A claim that is dropped waits in the dispute's record, with no deadline, until its window ends. It can be
/// disputed there, and no other claim is taken. So a liar who sees a dispute coming has no way out.
abstract contract Disputes is CheckedChain, Bonds {
    uint256 internal constant DISPUTE = 0;
    uint256 internal constant AUDIT = 1;
    uint256 private constant WINDOWS_TO_ANSWER = 4;
    /// @dev A round figure for what an answer spends on a header, calldata included.
    uint256 private constant GAS_PER_HEADER = 3000;

    /// @notice The seconds for which a claim can be disputed, and cannot be read.
    uint256 public immutable CHALLENGE_WINDOW;

    Dispute[2] internal _disputes;

    /// @notice A dispute (kind 0) or an audit (1) was opened.
    event Disputed(uint256 kind, Claim claim);
    /// @notice The headers from `base` were shown, and the disputer's deposit paid for them.
    event Answered(address indexed disputer, uint256 kind, Claim claim, uint160 base, uint32 baseHeight);
    /// @notice The claim's headers were not shown, and the disputer gets back what is left of its deposit.
    event Voided(uint256 kind, Claim claim);
    /// @notice A claim was taken off the chain in its window. It can be read only if a dispute of it is answered.
    event ClaimDropped(Claim claim);
    /// @notice A claimer did not answer for its claim, and lost its bond.
    event Slashed(address indexed claimer, Claim claim);

    /// @notice No such dispute is open, or its deadline has passed.
    error NotOpen();
    /// @notice A dispute of this kind is open, and its deadline has not passed or it has not been settled.
    error StillOpen();
    /// @notice The headers do not lead from the dispute's base to what was claimed.
    error WrongAnswer();

    constructor(uint256 window) {
        CHALLENGE_WINDOW = window;
    }

    /// @notice Takes a claim that is in its window off the chain until its headers are shown. Send `depositFor`
    /// its length.
    function dispute(Claim doubted) external payable {
        _dropClaim();
        Dispute storage record = _disputes[DISPUTE];
        if (!doubted.isPending() || Claim.unwrap(doubted) != Claim.unwrap(record.claim)) revert StaleCommit();
        uint256 deposit = depositFor(doubted.height() - record.baseHeight);
        if (msg.value != deposit) revert WrongAmount(deposit);
        _open(DISPUTE);
    }

    /// @notice The deposit for doubting so many headers: half a bond for a whole period.
    function depositFor(uint256 headers) public view returns (uint256) {
        return (BOND * (headers + 33)) / 4096;
    }

    /// @notice Shows the disputed claim's headers, and makes it the tip unless that has moved.
    /// @dev For one window the pay is the claimer's whoever answers, so that copying its answer earns nothing.
    function _answerDispute(bytes calldata batch) internal {
        Dispute storage open = _disputes[DISPUTE];
        (Claim claim, uint256 deadline, uint32 baseHeight) = (open.claim, open.deadline, open.baseHeight);
        if (block.timestamp > deadline) revert NotOpen();
        Run memory run = _check(batch, baseHeight);
        bool shown = claim.isAt(run.digest, run.height) && claim.datesTipAt(run.time);
        if (run.parent != open.base || !shown) revert WrongAnswer();
        open.deadline = 0;
        open.claim = Claim.wrap(Claims.EMPTY);
        if (_tip().isAt(run.parent, baseHeight)) _advance(run);
        emit Answered(open.disputer, DISPUTE, claim, run.parent, baseHeight);

        uint256 headers = run.height - baseHeight;
        uint256 deposit = depositFor(headers);
        uint256 pay = _least(deposit, _payFor(headers) + _reward());
        _owe(open.disputer, deposit - pay);
        bool isClaimersTurn = deadline - block.timestamp > (WINDOWS_TO_ANSWER - 1) * CHALLENGE_WINDOW;
        _award(isClaimersTurn ? _seated[claim.seat()] : msg.sender, pay);
    }

    /// @notice Gives the disputer its deposit and half of the bond. The rest is burned, so that disputing oneself
    /// is not free.
    function _slash() internal {
        Dispute storage open = _disputes[DISPUTE];
        Claim claim = open.claim;
        emit Slashed(_seated[claim.seat()], claim);
        _unseat(claim.seat());
        _pay(address(0), BOND - BOND / 2);
        _award(open.disputer, depositFor(claim.height() - open.baseHeight) + BOND / 2);
    }

    /// @notice Opens, for the caller, the dispute or the audit whose claim and base are in its record.
    function _open(uint256 kind) internal {
        Dispute storage record = _disputes[kind];
        if (record.deadline != 0) revert StillOpen();
        record.deadline = uint32(block.timestamp + WINDOWS_TO_ANSWER * CHALLENGE_WINDOW);
        record.disputer = msg.sender;
        emit Disputed(kind, record.claim);
    }

    /// @notice Sets the block from which a record's headers must be shown.
    function _setBase(Dispute storage record, uint160 base, uint32 baseHeight) internal {
        (record.base, record.baseHeight) = (base, baseHeight);
    }

    /// @notice Moves the latest claim, if it is pending, from the ring to the dispute's record.
    function _dropClaim() internal override {
        Claim latest = _claims[_latestSlot()];
        if (!latest.isPending()) return;
        Claim tip = _tip();
        Dispute storage record = _disputes[DISPUTE];
        record.claim = latest;
        _setBase(record, tip.digest(), tip.height());
        _freeze();
        emit ClaimDropped(latest);
    }

    /// @notice Sends Ether, or reverts.
    function _pay(address recipient, uint256 amount) internal override(Bonds, RequestBook) {
        RequestBook._pay(recipient, amount);
    }

    /// @notice Whether a claim that is off the chain is still in its window or in dispute.
    function _isClaimUndecided() internal view returns (bool) {
        return _disputes[DISPUTE].deadline != 0 || _disputes[DISPUTE].claim.isPending();
    }

    /// @notice Whether a seat's bond can still be lost.
    function _isAtStake(uint256 seat) internal view override returns (bool) {
        Claim latest = _claims[_latestSlot()];
        if (latest.isPending()) return latest.seat() == seat;
        return _isClaimUndecided() && _disputes[DISPUTE].claim.seat() == seat;
    }

    /// @notice What a deposit pays for showing headers: their gas and a sixteenth of their share, up to that share.
    /// @dev Paying the whole share would let a liar take most of a deposit with the true headers under his lie.
    function _payFor(uint256 headers) internal view returns (uint256) {
        uint256 share = BOND / 4096;
        return headers * _least(share, share / 16 + GAS_PER_HEADER * block.basefee);
    }

    /// @notice What a deposit pays on top for the last header. It is all of a short doubt's deposit, since
    /// returning a little costs more gas than it is worth.
    function _reward() internal view returns (uint256) {
        return BOND / 64;
    }

    /// @notice The smaller of two amounts.
    function _least(uint256 a, uint256 b) internal pure returns (uint256) {
        return a < b ? a : b;
    }
}
