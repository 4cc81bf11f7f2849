// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Claims} from "./Claim.sol";

/// @notice The claimers' bonds, and what disputes have won for whom.
/// @dev A bond has a numbered seat, because a claim has no room for an address. The invariant: the contract
/// holds a bond for each taken seat, and all that it owes.
abstract contract Bonds {
    /// @notice The wei that a claimer puts at stake.
    uint256 public immutable BOND;

    /// @notice An account's seat, or zero if it has no bond.
    mapping(address claimer => uint256 seat) public seatOf;
    /// @notice What `collect` would pay an account.
    mapping(address account => uint256 amount) public owed;
    mapping(uint256 seat => address claimer) internal _seated;
    /// @dev Seats that were given up form a list from `_freeSeat`. When that is empty, `_lastSeat` rises.
    mapping(uint256 seat => uint16 next) private _nextFreeSeat;
    uint16 private _freeSeat;
    uint16 private _lastSeat;

    /// @notice An account posted its bond.
    event BondPosted(address indexed claimer);
    /// @notice An account took its bond back.
    event BondWithdrawn(address indexed claimer);

    /// @notice The Ether sent is not the amount that is wanted.
    error WrongAmount(uint256 want);
    /// @notice The caller has a bond already.
    error AlreadyBonded();
    /// @notice The caller has no bond, or not in this seat.
    error NotBonded();
    /// @notice The bond backs a claim that is in its window or in dispute.
    error BondAtStake();
    /// @notice All 16,383 seats are taken. Checked commits need none.
    error NoSeatFree();

    constructor(uint256 bond) {
        BOND = bond;
    }

    /// @notice Takes the caller's bond, which backs any number of claims, one after another.
    function postBond() external payable {
        if (msg.value != BOND) revert WrongAmount(BOND);
        if (seatOf[msg.sender] != 0) revert AlreadyBonded();
        uint256 seat = _freeSeat;
        if (seat != 0) _freeSeat = _nextFreeSeat[seat];
        else if (_lastSeat < Claims.LAST_SEAT) seat = ++_lastSeat;
        else revert NoSeatFree();
        (_seated[seat], seatOf[msg.sender]) = (msg.sender, seat);
        emit BondPosted(msg.sender);
    }

    /// @notice Pays the caller its bond, and all that it is owed.
    function withdrawBond() external {
        uint256 seat = seatOf[msg.sender];
        if (seat == 0) revert NotBonded();
        if (_isAtStake(seat)) revert BondAtStake();
        _unseat(seat);
        emit BondWithdrawn(msg.sender);
        _payOwedAnd(BOND);
    }

    /// @notice Pays the caller all that it is owed.
    function collect() external {
        _payOwedAnd(0);
    }

    /// @notice Pays the caller at once, and anyone else when they collect, so that nobody can block by refusing.
    /// @dev Call it last.
    function _award(address account, uint256 amount) internal {
        if (account == msg.sender) _payOwedAnd(amount);
        else _owe(account, amount);
    }

    /// @notice Adds to what an account can collect.
    function _owe(address account, uint256 amount) internal {
        owed[account] += amount;
    }

    /// @notice Frees a seat. The caller accounts for its bond.
    function _unseat(uint256 seat) internal {
        delete seatOf[_seated[seat]];
        delete _seated[seat];
        (_nextFreeSeat[seat], _freeSeat) = (_freeSeat, uint16(seat));
    }

    /// @notice Whether a seat's bond can still be lost.
    function _isAtStake(uint256 seat) internal view virtual returns (bool);

    /// @notice Sends Ether, or reverts.
    function _pay(address recipient, uint256 amount) internal virtual;

    /// @notice Pays the caller what it is owed and `amount` more.
    function _payOwedAnd(uint256 amount) private {
        amount += owed[msg.sender];
        delete owed[msg.sender];
        _pay(msg.sender, amount);
    }
}
