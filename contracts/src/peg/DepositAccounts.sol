// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";

/// @notice The balances of an ERC-20 of satoshis, and which deposits have been minted.
/// @dev A balance needs a quarter of its slot, and the rest records the account's first deposit. That
/// spares a new holder's mint a new slot: 22,100 gas, or 110,020 under Amsterdam. A deposit's key is
/// its txid, or a hash of its outpoint. Either covers the recipient, so a key is only ever looked up
/// under one account.
abstract contract DepositAccounts is ERC20Permit {
    struct Account {
        uint64 balance;
        bytes24 firstDeposit;
    }

    mapping(address holder => Account account) private _accounts;
    mapping(bytes32 key => bool recorded) private _laterDeposits;
    /// @dev Last, so that the counters of a contract that comes next share the slot that every mint writes.
    uint64 private _supply;

    /// @notice The deposit has been minted.
    error AlreadyMinted();
    /// @notice The supply would not fit in 64 bits, which hold every bitcoin 8,000 times over.
    error SupplyOverflow();

    constructor(string memory tokenName, string memory tokenSymbol)
        ERC20(tokenName, tokenSymbol)
        ERC20Permit(tokenName)
    {}

    /// @notice Whether a deposit, whose marker names `recipient`, has been minted in full.
    function isMinted(bytes32 txid, address recipient) public view virtual returns (bool) {
        return _isRecorded(txid, recipient);
    }

    /// @inheritdoc ERC20
    function balanceOf(address account) public view override returns (uint256) {
        return _accounts[account].balance;
    }

    /// @inheritdoc ERC20
    function totalSupply() public view override returns (uint256) {
        return _supply;
    }

    /// @notice One unit is one satoshi.
    function decimals() public pure override returns (uint8) {
        return 8;
    }

    /// @notice Whether any of a deposit has been minted.
    function _isRecorded(bytes32 key, address recipient) internal view returns (bool) {
        bytes24 first = _accounts[recipient].firstDeposit;
        return first != 0 && (first == bytes24(key) || _laterDeposits[key]);
    }

    /// @notice Records a deposit for good.
    function _record(bytes32 key, address recipient) internal {
        Account storage account = _accounts[recipient];
        // A key that starts with 24 zero bytes would take 2^192 tries to find.
        if (account.firstDeposit == 0) account.firstDeposit = bytes24(key);
        else _laterDeposits[key] = true;
    }

    /// @notice OpenZeppelin's hook for every mint, transfer and burn. Tokens sent to the token would be stranded.
    function _update(address from, address to, uint256 value) internal override {
        if (to == address(this)) revert ERC20InvalidReceiver(to);
        _move(from, to, value);
    }

    /// @notice Moves tokens, into escrow too. The zero address stands for a mint or a burn.
    /// @dev The balances sum to the supply, so a value that passes either check fits wherever it goes.
    function _move(address from, address to, uint256 value) internal {
        unchecked {
            if (from == address(0)) {
                if (value > type(uint64).max - _supply) revert SupplyOverflow();
                _supply += uint64(value);
            } else {
                uint64 held = _accounts[from].balance;
                if (value > held) revert ERC20InsufficientBalance(from, held, value);
                _accounts[from].balance = held - uint64(value);
            }
            if (to == address(0)) _supply -= uint64(value);
            else _accounts[to].balance += uint64(value);
        }
        emit Transfer(from, to, value);
    }
}
